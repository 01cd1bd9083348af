import type { SlideText } from "../en/slide";

export const slide: SlideText = {
  noRoom: (_count, written) => `자리가 부족해 이름 ${written}개를 지도와 번호 목록에 표시하지 못했습니다.`,
  noCircles: "전파도달 반경은 너무 많아 생략했습니다.",
  outside: (names) => `지도 범위 밖: ${names}.`,
  namedInSection: (building, count) => `${building}: 내부 ${count}대`,
  moreFindings: (_count, written) => `그 밖의 사항 ${written}건은 생략했습니다.`,
  moreOrders: (count) => `그 밖의 지시 ${count}건은 SOP에 있습니다.`,
  onlyFloor: (place) => `지도에는 ${place}만 표시했으며, 수치는 계획 전체 기준입니다.`,
  floor: "층",
  allFloors: "모든 층",
  section: "단면도",
  noSection: "없음",
  send: "그림 보내기",
  pressAgain: "그림이 준비되었습니다. “그림 보내기”를 한 번 더 누르십시오.",
  notSent: "브라우저가 공유를 허용하지 않았습니다. PNG를 내려받으십시오.",
};
