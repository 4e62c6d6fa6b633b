import { burdenBars } from "./assessment/burdens";
import type { AssessmentData } from "./assessment/data";
import { gainsChart, pricesChart } from "./assessment/options";
import { mount, pageData, type Chart } from "./charts/figure";
import { networkCharts } from "./picture/network";
import { overviewCharts } from "./picture/overview";

const { charts, pictures } = pageData() as AssessmentData;

mount("per-member", () => burdenBars(charts, "average"));
mount("per-tie", () => burdenBars(charts, "perTie"));
mount("gains", () => gainsChart(charts));
mount("prices", () => pricesChart(charts));

// A network is laid out only when its section is first opened.
pictures.forEach((picture, index) => {
  const section = document.getElementById(`network-${index + 1}-1`)?.closest("details");
  let panels: ((width: number) => Chart)[] | undefined;
  const show = (): void => {
    if (section?.open && !panels) {
      panels = picture.network ? networkCharts(picture, picture.network) : overviewCharts(picture);
      panels.forEach((chart, side) => {
        mount(`network-${index + 1}-${side + 1}`, chart);
      });
    }
  };
  section?.addEventListener("toggle", show);
  show();
});
