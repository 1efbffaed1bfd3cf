import './listing.css';

const days = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' });
const hours = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });

/** The day, or for today the time. */
export const formatDate = (time: number): string =>
  days.format(time) === days.format(Date.now()) ? `Today, ${hours.format(time)}` : days.format(time);

/** The head of a table of projects or documents, whose last column holds each row's buttons. */
export function ListingHead({ texts, numbers }: { readonly texts: string[]; readonly numbers: string[] }) {
  return (
    <thead>
      <tr>
        {[...texts, ...numbers].map((heading) => (
          <th key={heading} scope="col" className={numbers.includes(heading) ? 'number' : undefined}>
            {heading}
          </th>
        ))}
        <th scope="col">
          <span className="visually-hidden">Actions</span>
        </th>
      </tr>
    </thead>
  );
}
