// Fills each [data-rows="N"] with N rows of text. They are numbered so that no two look alike.
{
  const people = ['Amara', 'Jonas', 'Mei', 'Rafael', 'Ingrid', 'Tariq', 'Noor'];
  const news = [
    'approved the spring budget',
    'moved the review to Thursday',
    'uploaded the floor plans',
    'asked about the late delivery',
    'booked the train to Lyon',
  ];
  window.rowText = (index) =>
    `${index + 1}. ${people[index % people.length]} ${news[index % news.length]}.`;

  window.fillRows = (root) => {
    for (const list of root.querySelectorAll('[data-rows]')) {
      for (let index = 0; index < Number(list.dataset.rows); index++) {
        const row = document.createElement('p');
        row.className = 'row';
        row.textContent = window.rowText(index);
        list.append(row);
      }
    }
  };
  window.fillRows(document);
}
