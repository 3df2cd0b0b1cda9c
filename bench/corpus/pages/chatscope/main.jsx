import { createRoot } from 'react-dom/client';
import {
  ChatContainer,
  Conversation,
  ConversationList,
  MainContainer,
  Message,
  MessageInput,
  MessageList,
  Sidebar,
} from '@chatscope/chat-ui-kit-react';
import '@chatscope/chat-ui-kit-styles/dist/default/styles.min.css';
import { paragraph, person, pick, sentence, times } from '../../shared/text.js';

const conversations = times(40, (n) => (
  <Conversation key={n} name={`${n}. ${person(n)}`} info={sentence(n)} />
));
const messages = times(150, (n) => (
  <Message
    key={n}
    model={{
      message: `${n}. ${paragraph(n, 3)}`,
      direction: pick(n, 2) ? 'incoming' : 'outgoing',
      position: 'single',
    }}
  />
));

createRoot(document.getElementById('app')).render(
  <MainContainer>
    <Sidebar position="left" scrollable={false}>
      <ConversationList>{conversations}</ConversationList>
    </Sidebar>
    <ChatContainer>
      <MessageList>{messages}</MessageList>
      <MessageInput placeholder="Type message here" />
    </ChatContainer>
  </MainContainer>,
);
