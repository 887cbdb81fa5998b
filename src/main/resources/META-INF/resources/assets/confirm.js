// A button with data-confirm asks first.
for (const button of document.querySelectorAll('[data-confirm]')) {
  button.addEventListener('click', event => {
    if (!confirm(button.dataset.confirm)) event.preventDefault();
  });
}
