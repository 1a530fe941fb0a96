"use strict";
(() => {
  const [viewer, exhibit, overlay, zoom, split, stage, sheet, decoded, layer, caption, legend, scale] =
    ["viewer", "exhibit", "overlay", "zoom", "split", "stage", "sheet", "decoded", "layer", "caption", "legend", "scale"]
      .map(id => document.getElementById(id));
  const figures = [...document.querySelectorAll("figure")];
  const pictureWidth = Number(sheet.dataset.width);
  const [across, down] = stage.style.aspectRatio.split("/").map(Number);

  function show() {
    const figure = figures[exhibit.selectedIndex];
    const chosen = figure.querySelector(`[data-overlay="${overlay.value}"]`);
    decoded.src = figure.querySelector("img").src;
    caption.textContent = `${figure.dataset.name}: ${figure.querySelector("figcaption span").textContent}`;
    layer.hidden = !chosen;
    scale.hidden = !chosen || overlay.value === "contours";
    if (chosen) layer.src = chosen.value;
    legend.textContent = chosen ? chosen.textContent : overlay.value ? "This picture has no such overlay." : "";
  }

  // The divider keeps its place in the view, not on the picture, so it never pans out of sight.
  function divide() {
    const visible = Math.min(stage.clientWidth, sheet.offsetWidth);
    sheet.style.setProperty("--split", `${stage.scrollLeft + visible * split.value / 100}px`);
  }

  function resize() {
    const centreX = (stage.scrollLeft + stage.clientWidth / 2) / stage.scrollWidth;
    const centreY = (stage.scrollTop + stage.clientHeight / 2) / stage.scrollHeight;
    const fit = Math.max(1, Math.floor(Math.min(stage.offsetWidth, (stage.offsetHeight - 1) * across / down)));
    const width = zoom.value ? pictureWidth * zoom.value : fit;
    sheet.style.width = `${width}px`;
    sheet.classList.toggle("zoomed", width > fit);
    sheet.classList.toggle("enlarged", width >= 2 * pictureWidth);
    stage.scrollTo(centreX * stage.scrollWidth - stage.clientWidth / 2, centreY * stage.scrollHeight - stage.clientHeight / 2);
    divide();
  }

  function drag(event) {
    if (!(event.buttons & 1)) return;
    if (!sheet.classList.contains("zoomed")) {
      const box = sheet.getBoundingClientRect();
      split.value = 100 * (event.clientX - box.left) / box.width;
      divide();
    } else if (event.pointerType === "mouse") {
      stage.scrollBy(-event.movementX, -event.movementY);
    }
  }

  figures.forEach((figure, index) => {
    exhibit.add(new Option(figure.dataset.name));
    const button = figure.appendChild(document.createElement("button"));
    button.textContent = "Compare";
    button.setAttribute("aria-label", `Compare ${figure.dataset.name} with the original`);
    button.addEventListener("click", () => {
      exhibit.selectedIndex = index;
      show();
      viewer.scrollIntoView();
      split.focus({preventScroll: true});
    });
  });
  exhibit.addEventListener("change", show);
  overlay.addEventListener("change", show);
  zoom.addEventListener("change", resize);
  split.addEventListener("input", divide);
  stage.addEventListener("scroll", divide);
  sheet.addEventListener("pointerdown", drag);
  sheet.addEventListener("pointermove", drag);
  window.addEventListener("resize", resize);
  viewer.hidden = false;
  show();
  resize();
})();
