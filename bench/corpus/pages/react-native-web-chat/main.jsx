import { createRoot } from 'react-dom/client';
import { FlatList, StyleSheet, Text, TextInput, View } from 'react-native-web';
import { paragraph, person, times } from '../../shared/text.js';

const messages = times(200, (id) => ({
  id,
  from: person(id % 3),
  text: paragraph(id, 4),
})).toReversed();
const styles = StyleSheet.create({
  screen: { flex: 1 },
  bubble: { maxWidth: 520, margin: 8, padding: 12, borderRadius: 12, backgroundColor: '#eee' },
  mine: { alignSelf: 'flex-end', backgroundColor: '#cfe5ff' },
  from: { fontWeight: 'bold' },
  input: { padding: 16, borderTopWidth: 1, borderColor: '#ccc' },
});

const renderItem = ({ item }) => (
  <View style={[styles.bubble, item.id % 3 === 0 && styles.mine]}>
    <Text style={styles.from}>{`${item.id}. ${item.from}`}</Text>
    <Text>{item.text}</Text>
  </View>
);

createRoot(document.getElementById('app')).render(
  <View style={styles.screen}>
    <FlatList testID="messages" inverted data={messages} renderItem={renderItem} />
    <TextInput style={styles.input} placeholder="Message" />
  </View>,
);
