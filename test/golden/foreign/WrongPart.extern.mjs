export const orders = JSON.parse;
