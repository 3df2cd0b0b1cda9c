export const Rows = () =>
  Array.from({ length: 40 }, (_, index) => (
    <p className="row" key={index}>
      {window.rowText(index)}
    </p>
  ));
