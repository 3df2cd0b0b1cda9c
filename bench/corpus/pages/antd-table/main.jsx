import { createRoot } from 'react-dom/client';
import { Table } from 'antd';
import { table } from '../../shared/table.js';

const { columns, rows } = table(100, 20);
const shown = columns.map(({ key, title }, i) => ({
  key,
  title,
  dataIndex: key,
  width: 150,
  fixed: i < 2 ? 'left' : undefined,
}));
shown.push({
  key: 'action',
  title: 'Action',
  fixed: 'right',
  width: 100,
  render: () => <a>Edit</a>,
});

createRoot(document.getElementById('app')).render(
  <Table
    rowKey="id"
    columns={shown}
    dataSource={rows}
    pagination={{ pageSize: 100 }}
    scroll={{ x: 'max-content', y: 550 }}
  />,
);
