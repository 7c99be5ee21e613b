const MARGIN = 8;

/** Shows the `data-hover` text of whatever is pointed at or tapped, in one popup for the whole site. */
export function showHovers(): void {
  const popup = Object.assign(document.createElement("pre"), {
    className: "hover-popup",
    role: "tooltip",
    hidden: true,
  });
  document.body.append(popup);

  document.addEventListener("mouseover", ({ target }) => {
    if (target === popup || !(target instanceof Element)) return;
    const source = target.closest<HTMLElement>(".has-error") ?? target.closest<HTMLElement>(".has-type");
    popup.hidden = source === null;
    if (source === null) return;
    popup.textContent = source.dataset["hover"]!;
    popup.style.left = "0";
    const { left, top, bottom } = source.getBoundingClientRect();
    const { offsetWidth, offsetHeight } = popup;
    popup.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - offsetWidth - MARGIN))}px`;
    popup.style.top = `${bottom + offsetHeight < innerHeight ? bottom : top - offsetHeight}px`;
  });
  addEventListener("scroll", () => (popup.hidden = true));
}
