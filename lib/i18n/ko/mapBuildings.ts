import { byCode } from "../byCode";
import type { BuildingsFailure } from "../codes/buildings";
import type { BuildingsText } from "../en/mapBuildings";

export const mapBuildings: BuildingsText = {
  failure: byCode<BuildingsFailure>({
    "no-source": "이 사이트에는 온라인 건물 지도가 없습니다. “언어, 단위, 지도”에서 PMTiles 배경 지도를 추가하세요.",
    private:
      "비공개 모드에서는 온라인 건물 지도를 쓸 수 없습니다. “언어, 단위, 지도”에서 PMTiles 배경 지도를 추가하세요.",
    "no-file": "이 기기에 건물 파일이 없습니다. 계획 설정에서 추가하세요.",
    "no-building": "지도의 그 자리에는 건물이 없습니다.",
    cut: "지도에 그 건물의 일부만 들어 있습니다.",
    damaged: ({ name }) => `${name}: 손상되었거나 잘렸거나 더 이상 읽을 수 없습니다.`,
    "not-vector": ({ name }) => `${name}: 건물 윤곽이 아니라 그림이 들어 있습니다.`,
    "no-layer": ({ name }) => `${name}: 건물 레이어가 없습니다.`,
    "too-coarse": ({ name }) =>
      `${name}: 건물을 하나씩 구분하기에는 너무 거칩니다. Protomaps 지도는 줌 15, 그 밖의 지도는 줌 14가 필요합니다.`,
    "no-polygons": ({ name }) => `${name}: 다각형이 없습니다.`,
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
