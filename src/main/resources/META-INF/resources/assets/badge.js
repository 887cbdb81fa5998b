// A scanner ends its code with Enter, which submits by itself, or with Tab.
const badge = document.querySelector('input[name=badge]');
badge.addEventListener('keydown', event => {
  if (event.key === 'Tab' && badge.value.trim()) {
    event.preventDefault();
    badge.form.requestSubmit();
  }
});
