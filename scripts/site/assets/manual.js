// Gives each listing a Copy button, and scrolls the menu to this page's link.
function copyButton(code) {
  const button = document.createElement('button');
  button.textContent = 'Copy';
  button.ariaLive = 'polite';
  button.addEventListener('blur', () => (button.textContent = 'Copy'));
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      // The browser refused, or the page is on plain HTTP and has no clipboard.
      getSelection().selectAllChildren(code);
      button.textContent = 'Selected';
    }
  });
  return button;
}

for (const listing of document.querySelectorAll('.listing')) {
  listing.append(copyButton(listing.querySelector('code')));
}

// scrollIntoView would also move the place where Tab starts.
const menu = document.getElementById('site-menu');
menu.scrollTop = menu.querySelector('[aria-current]').offsetTop - menu.clientHeight * 0.75;
