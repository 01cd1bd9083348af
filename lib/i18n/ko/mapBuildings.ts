import { byCode } from "../byCode";
import type { BuildingsFailure } from "../codes/buildings";
import type { BuildingsText } from "../en/mapBuildings";

const among: BuildingsText["among"] = (terrain, complete) => {
  const what = terrain ? "지형 또는 건물" : "건물";
  const used = terrain ? "지형과 건물" : "건물";
  const mapped = complete ? "지도의 건물(누락 없음으로 간주)" : "지도의 건물";
  const taken = terrain ? "이 환경의 일반적인 평지로" : "이 환경의 일반적인 경로로";
  return {
    terms: { terrainUnknown: `${what} 정보 없음` },
    verdict: {
      cause: { terrain: `${what}에 가려 있습니다.` },
      terrainUnknown: (count) => `링크 ${count}개는 ${what} 정보가 없는 부분을 ${taken} 계산했습니다.`,
      order: {
        unknown: `일부 지역은 ${what} 정보가 없어 ${taken} 계산했습니다.`,
        farther: { terrain: `그 밖에서는 ${what} 때문에 통화가 끊기는 곳이 있습니다.` },
        change: { terrain: `가까운 ${what}이 통화를 막습니다. 트인 곳으로 옮기거나 안테나를 높이십시오.` },
        teamCut: "건물에 의한 최대 손실을 감안한 거리입니다.",
        noTeam: { terrain: `${used} 때문에 어디서나 통하는 팀 반경은 없습니다. 지휘소를 정해 기준으로 삼으십시오.` },
      },
      assumptions: { flat: `평지 가정, ${mapped} 반영`, terrain: `지형과 ${mapped} 반영` },
      legend: {
        footprint: `${used} 반영 시 양호`,
        shadow: `${used} 반영 시 불안정`,
        unknown: `${what} 정보 없음`,
        unknownLink: `${what} 정보 없는 링크`,
      },
    },
    links: {
      terrainUnknown: `${what} 정보 없음: 이 구간의 일부는 불러온 지도를 벗어납니다. 아는 부분은 거리를 줄이는 쪽으로만 반영합니다.`,
      chartCaption: (direction) =>
        `일반적인 경로에서 약한 방향(${direction})의 손실(dB)입니다. 점은 ${used}을 포함한 이 링크입니다.`,
      ranges: (min, max) => `일반적인 경로 기준: 최소 반경 ${min}, 최대 반경 ${max}.`,
      rangesInTheOpen: (min, max) => `일반적인 평지 경로 기준: 최소 반경 ${min}, 최대 반경 ${max}.`,
    },
    areas: { unknown: (share) => `구역의 ${share}는 ${what} 정보가 없어 ${taken} 계산했습니다.` },
    network: { restsOnUnknown: `${what} 정보가 없는 곳을 ${taken} 가정한 결과입니다.` },
    formats: { exported: { terrain: { flat: `평지 가정, ${mapped} 반영`, used: `지형과 ${mapped} 반영` } } },
  };
};

export const mapBuildings: BuildingsText = {
  among,
  title: "건물",
  use: "지도의 건물 반영",
  useHint: "건물을 지나는 경로는 덜 멀리, 트인 거리를 따르는 경로는 더 멀리 닿습니다.",
  source: { online: "온라인 지도", basemap: "내 PMTiles 배경지도", file: "건물 윤곽 파일" },
  onlineHint: "지도 서비스에 이 계획의 위치가 알려집니다.",
  fileHint: "PMTiles, GeoJSON, KML 또는 압축한 셰이프파일.",
  addFile: "건물 윤곽 파일 추가",
  complete: "이곳의 건물이 모두 지도에 있음",
  completeHint: "이때만 트인 경로가 최소 반경를 늘립니다. 지도에 빠진 구역은 빈 광장처럼 보입니다.",
  loading: "건물을 불러오는 중…",
  loaded: (count) =>
    count ? `이 계획 주변의 건물 ${count.toLocaleString("ko")}개.` : "지도에는 이 계획 주변에 건물이 없습니다.",
  limits: "모든 지붕을 15 m 높이로 봅니다. 이 규칙은 463 MHz로 한 곳에서만 측정했습니다.",
  otherModel: "지도의 건물은 반영되지 않습니다. Okumura-Hata 모델에서만 쓸 수 있습니다.",
  gaps: "일부 건물을 불러오지 못해 건물에 가리는 곳이 빠졌을 수 있습니다.",
  overLimit: (limit) =>
    `가까운 건물 ${limit.toLocaleString("ko")}개만 불러와, 다른 건물에 가리는 곳이 빠졌을 수 있습니다.`,
  credit: (credit) => `건물: ${credit}`,
  rural: (woods, houses) =>
    `시골은 개활지를 뜻하지만 지도에서 이곳은 ${[woods && `숲 ${woods}`, houses && `주택 ${houses}`].filter(Boolean).join(", ")}입니다. 따라서 이 거리는 너무 깁니다.`,
  suburban: "교외로 바꾸기",
  failure: byCode<BuildingsFailure>({
    "no-source": "이 사이트에는 온라인 건물 지도가 없습니다. “언어, 단위, 지도”에서 PMTiles 배경지도를 추가하십시오.",
    private:
      "비공개 모드에서는 온라인 건물 지도를 쓸 수 없습니다. “언어, 단위, 지도”에서 PMTiles 배경지도를 추가하십시오.",
    "no-file": "이 기기에 건물 파일이 없습니다. 계획 설정에서 추가하십시오.",
    "no-basemap": "이 기기에 PMTiles 배경지도가 없습니다. “언어, 단위, 지도”에서 추가하십시오.",
    "no-building": "지도의 그 자리에는 건물이 없습니다.",
    cut: "지도에 그 건물의 일부만 들어 있습니다.",
    damaged: ({ name }) => `${name}: 손상되었거나 잘렸거나 더 이상 읽을 수 없습니다.`,
    "not-vector": ({ name }) => `${name}: 건물 윤곽이 아니라 그림이 들어 있습니다.`,
    "no-layer": ({ name }) => `${name}: 건물 레이어가 없습니다.`,
    "too-coarse": ({ name }) =>
      `${name}: 건물을 하나씩 구분하기에는 너무 거칩니다. Protomaps 지도는 줌 15, 그 밖의 지도는 줌 14가 필요합니다.`,
    "no-polygons": ({ name }) => `${name}: 다각형이 없습니다.`,
    "not-footprints": ({ name }) => `${name}: 폭이 수 킬로미터인 다각형이 있어 건물 파일로 볼 수 없습니다.`,
    skipped: ({ name, count }) => `${name}: 도형 ${count}개를 읽지 못해 건물에서 빠졌습니다.`,
    elsewhere: ({ name }) => `${name}: 이 지역을 포함하지 않습니다.`,
    unreachable: ({ name }) => `${name}의 건물 지도에 연결할 수 없습니다.`,
    timeout: ({ name }) => `${name}의 건물 지도가 제때 응답하지 않았습니다.`,
    unreadable: ({ name }) => `${name}에서 건물 지도가 아닌 것을 보냈습니다.`,
    refused: ({ name, status }) => `${name}의 건물 지도가 요청을 거부했습니다(HTTP ${status}).`,
    "footprint-limit": ({ limit }) =>
      `건물은 한 번에 ${limit.toLocaleString("ko")}개까지만 불러옵니다. 단말에서 가장 먼 건물은 빠집니다.`,
    "area-limit": "계획이 너무 넓어 건물을 모두 불러올 수 없습니다. 단말에서 가장 먼 건물은 빠집니다.",
  }),
};
