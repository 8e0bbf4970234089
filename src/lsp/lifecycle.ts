/** The protocol allows work only between `initialize` and `shutdown`. The library leaves that rule to us. */
import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type MessageStrategy,
  type RequestMessage,
} from 'vscode-languageserver';

type Stage = 'waiting' | 'running' | 'shut down';

/** Only a handler can answer a request, so one that is out of turn is handed to this method's. */
const OUT_OF_TURN = '$/timber/outOfTurn';

export class Lifecycle implements MessageStrategy {
  private stage: Stage = 'waiting';

  handleMessage(message: Message, handle: (message: Message) => void): void {
    if (Message.isRequest(message)) {
      const isInTurn = this.stage === (message.method === 'initialize' ? 'waiting' : 'running');
      if (!isInTurn) return handle({ ...message, method: OUT_OF_TURN } as RequestMessage);
      this.stage = message.method === 'shutdown' ? 'shut down' : 'running';
    } else if (Message.isNotification(message) && this.stage !== 'running' && message.method !== 'exit') {
      return;
    }
    handle(message);
  }

  refuseOn(connection: Connection): void {
    connection.onRequest(OUT_OF_TURN, () => this.refusal());
  }

  private refusal(): ResponseError {
    switch (this.stage) {
      case 'waiting':
        return new ResponseError(ErrorCodes.ServerNotInitialized, 'The first request must be `initialize`.');
      case 'running':
        return new ResponseError(ErrorCodes.InvalidRequest, 'The server is already initialized.');
      case 'shut down':
        return new ResponseError(ErrorCodes.InvalidRequest, 'The server has been shut down.');
    }
  }
}
