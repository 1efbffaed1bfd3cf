import { Icon } from '../ui/Icon';
import './phone.css';

/** An illustration of what the Terms panel shows. */
function Example() {
  return (
    <figure className="welcome-example" aria-label="Example: a term and its translation, found in a pair of sentences">
      <p>
        Open the <mark className="source">relief valve</mark> slowly.
      </p>
      <svg viewBox="0 0 300 26" preserveAspectRatio="none" aria-hidden>
        <path d="M118 2C118 16 42 10 42 24" />
      </svg>
      <p lang="ja">
        <mark className="target">リリーフ弁</mark>をゆっくり開きます。
      </p>
    </figure>
  );
}

export function Welcome() {
  return (
    <div className="welcome">
      <div className="stack">
        <h2>Your old translations already hold the glossary.</h2>
        <p className="reading muted">
          Load a text and its translation, in any two languages. Termwarp aligns them, even with passages missing or
          moved, and shows how each term was translated, beside the sentences that prove it.
        </p>
        <p className="row">
          <Icon name="lock" /> Nothing is uploaded: all the work is done in this browser.
        </p>
      </div>
      <Example />
    </div>
  );
}
