// Keeps what is on show in the URL, so that a link opens the same view.

// Browsers refuse to rewrite the URL many times a second.
const MILLIS_PER_ADDRESS = 120;

let addressTimer = null;

const readAddress = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

function writeAddress(fields) {
  clearTimeout(addressTimer);
  const hash = `#${new URLSearchParams(Object.entries(fields).filter(([, value]) => value !== ''))}`;
  addressTimer = setTimeout(() => history.replaceState(null, '', hash), MILLIS_PER_ADDRESS);
}
