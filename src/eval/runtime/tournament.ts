/**
 * The state of `sortBy`: a tournament, in which the lesser of two elements goes on to the next round. When the winner
 * is taken out, only its own matches are played again. These are the very comparisons of a lazy merge sort, in the same
 * order, but no list is built for any round.
 *
 * It compares nothing itself. The library asks who plays next, and says who won.
 */
import { look } from './thunk.js';
import { CONS_TAG, NIL, type List, type Value } from './values.js';

const NOBODY = -1;
const FINAL = 1;

export class Tournament {
  /** A binary tree in which the children of `n` are `2n` and `2n + 1`. A node holds the index of its winner. */
  private readonly winners: number[];
  private readonly firstLeaf: number;
  /** The node whose match is next. It is 0 once the final has been played. */
  private match: number;
  private isReplay = false;

  constructor(private readonly players: Value[]) {
    let leaves = 1;
    while (leaves < players.length) leaves *= 2;
    this.firstLeaf = leaves;
    this.match = leaves >> 1;
    this.winners = new Array<number>(2 * leaves).fill(NOBODY);
    for (let index = 0; index < players.length; index++) this.winners[leaves + index] = index;
  }

  /** The two that are to be compared; or else the winner alone, which now leaves; or nobody. */
  nextPlayers(): List {
    const { winners, players } = this;
    while (this.match >= FINAL) {
      const left = winners[2 * this.match];
      const right = winners[2 * this.match + 1];
      if (left !== NOBODY && right !== NOBODY)
        return { tag: CONS_TAG, a: players[left], b: { tag: CONS_TAG, a: players[right], b: NIL } };
      this.decide(left === NOBODY);
    }
    return this.takeWinner();
  }

  decide(rightWins: boolean): this {
    const { winners, match } = this;
    winners[match] = winners[2 * match + Number(rightWins)];
    this.match = this.isReplay || match % 2 === 1 ? match >> 1 : this.firstMatchUnder(match + 1);
    return this;
  }

  private firstMatchUnder(node: number): number {
    let match = node;
    while (2 * match < this.firstLeaf) match *= 2;
    return match;
  }

  private takeWinner(): List {
    const index = this.winners[FINAL];
    if (index === NOBODY) return NIL;
    const winner = this.players[index];
    this.players[index] = 0;
    this.winners[this.firstLeaf + index] = NOBODY;
    this.match = (this.firstLeaf + index) >> 1;
    this.isReplay = true;
    return { tag: CONS_TAG, a: winner, b: NIL };
  }
}

/** The spine of the list has been evaluated. */
export function newTournament(list: Value): Tournament {
  const players: Value[] = [];
  for (let rest = look(list) as List; rest.tag === CONS_TAG; rest = look(rest.b) as List)
    players.push(rest.a);
  return new Tournament(players);
}
