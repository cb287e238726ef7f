// Strings become text nodes here, so nothing that a user wrote can become markup.
export function h(tag, properties = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = Object.assign(document.createElement(name), properties);
  element.classList.add(...classes);
  element.append(...children.flat(Infinity).filter(Boolean));
  return element;
}

const drawn = new WeakMap();

// Redraws only when the data has changed, so that focus and selection survive polling.
export function draw(container, data, render) {
  const key = JSON.stringify(data);
  if (drawn.get(container) === key) return false;
  drawn.set(container, key);
  container.replaceChildren(...[render()].flat(Infinity).filter(Boolean));
  return true;
}
