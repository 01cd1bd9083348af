import type { CrsText } from "../en/crs";

export const crs: CrsText = {
  title: "좌표계",
  ask: "파일에 좌표계가 적혀 있지 않습니다. 올바른 위치에 놓이는 좌표계를 고르십시오.",
  noneLikely: "흔히 쓰는 좌표계 가운데 이 숫자에 맞는 것이 없습니다. 파일의 출처가 밝힌 좌표계를 검색하십시오.",
  looking: "맞을 만한 좌표계를 찾는 중…",
  loadFailed: "좌표계 목록을 불러오지 못했습니다. 연결을 확인하고 다시 시도하십시오.",
  search: "다른 좌표계 (영문 이름, 나라 또는 EPSG 코드)",
  searchDisplay: "좌표계 (영문 이름, 나라 또는 EPSG 코드)",
  nothingFound: "그런 이름이나 코드의 좌표계가 없습니다.",
  northingFirst: "북향 값 먼저",
  swap: "북향 값이 먼저 나옴",
  lands: (place) => `위치: ${place}`,
  landsNear: (place, distance) => `위치: ${place}, 지도 중심에서 ${distance}`,
  nowhere: "이 좌표계에서는 이 숫자가 지구상의 위치가 아닙니다.",
  outside: (area) => `이 좌표계를 쓰는 지역(${area})을 벗어난 위치입니다.`,
  doubt: (size) => `WGS 84로의 정확한 측지계 변환값이 없어 위치가 약 ${size} 어긋날 수 있습니다.`,
  formats: { british: "영국 격자 좌표", irish: "아일랜드 격자 좌표", other: "다른 좌표계…" },
  offGrid: "이 좌표계의 범위를 벗어난 위치는 십진 도로 표시합니다.",
  printed: (grid, lettered) =>
    `위치는 ${grid}의 ${lettered ? "격자 좌표" : "동거, 북거"}이며, 그 범위 밖은 위도, 경도(WGS 84)입니다.`,
  fitting: "경위도가 아니며 좌표계도 적혀 있지 않습니다. 뜻한 좌표계를 고르십시오.",
  side: { east: "동경", west: "서경" },
  take: { east: "동경으로 읽기", west: "서경으로 읽기" },
  map: "파일이 놓일 위치",
  scale: "지도 축척",
  scales: { region: "넓게", close: "가까이" },
};
