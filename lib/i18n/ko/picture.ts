import type { Messages } from "../en";

export const picture: Messages["picture"] = {
  locale: "ko-KR",
  assumptions: (phrases) => `가정: ${phrases}`,
  atCentre: (length) => `${length} (지도 중심 기준)`,
  terrainCredit: (credit) => `지형: ${credit}`,
  noRoom: (_count, written) => `자리가 부족해 이름 ${written}개를 지도에 표시하지 못했습니다.`,
  onlyTalkgroup: (name) => `지도에는 ${name} 통화그룹만 표시했으며, 수치는 계획 전체 기준입니다.`,
  fewFootprints: "계획이 커서 지형 음영은 지휘소에만 표시합니다. 원은 평지 기준입니다.",
  tooLarge: "이 기기에서는 이렇게 큰 그림을 그릴 수 없습니다. 해상도를 낮추세요.",
};

export const basemaps: Messages["basemaps"] = {};
