import type { Messages } from "../en";

export const terms: Messages["terms"] = {
  environment: { "dense-urban": "밀집도심", urban: "도심", suburban: "교외", rural: "시골(개활지)" },
  model: { hata: "Okumura-Hata (이순화·김장복)", "extended-hata": "Extended Hata", p1411: "ITU-R P.1411" },
  building: { outdoors: "실외", traditional: "일반 건물 안", efficient: "고단열 건물 안" },
  kind: { handheld: "휴대용", vehicle: "차량·고정용" },
  role: { command: "지휘소", repeater: "중계기", gateway: "게이트웨이" },
  status: { reliable: "양호", marginal: "불안정", "one-way": "일방향", "out-of-range": "범위 밖" },
  route: { direct: "직접통신", repeater: "중계기 경유", "voice-relay": "음성 전달", none: "경로 없음" },
  grade: { clear: "명료", noisy: "잡음 있으나 이해 가능", broken: "끊김", nothing: "수신 안 됨" },
  mark: { note: "메모", arrow: "화살표", incident: "사고 지점", staging: "자원 대기소", hazard: "위험" },
  defaultTalkgroup: "기본",
  unnamed: "이름 없음",
  terrainUnknown: "지형 정보 없음",
  warning: {
    "low-antennas":
      "이 모델은 30 m 이상의 안테나를 기준으로 만들어졌습니다. 더 낮은 안테나에는 확장 적용하며, 마진으로 오차를 감안합니다.",
    "two-masts": "두 안테나가 모두 10 m보다 높습니다. 이 모델은 한쪽이 그보다 낮은 경우를 기준으로 합니다.",
    "short-distance": "이 모델은 1 km 이상의 거리를 기준으로 만들어졌습니다. 더 짧은 거리는 외삽한 값입니다.",
    "long-distance": "이 거리는 모델의 유효 범위보다 깁니다.",
    "open-land": "시골은 나무가 없는 개활지를 뜻합니다. 농경지나 숲에서는 거리가 과대 예측되므로 교외를 선택하십시오.",
    horizon: "출력이 아니라 전파 수평선이 이 거리를 제한합니다.",
    frequency: "P.1411은 300 MHz 미만에서는 유효하지 않습니다.",
    "street-level-only": "P.1411은 높이 1.9~3 m의 안테나에 유효하며 안테나 높이를 반영하지 않습니다.",
    "no-rural-figure": "P.1411에는 시골 값이 없어 그곳에는 Okumura-Hata를 적용합니다.",
  },
};
