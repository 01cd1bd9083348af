import type { Messages } from "../en";

export const settings: Messages["settings"] = {
  title: "계획 설정",
  band: "주파수 대역",
  frequency: "주파수",
  environment: "지역 환경",
  environmentHint: {
    "dense-urban": "고층 건물이 빽빽한 도시 중심부. 가장 보수적인 선택입니다.",
    urban: "3~6층 건물이 늘어선 시가지.",
    suburban: "주택가와 마을. 농경지와 숲도 여기에 해당합니다.",
    rural: "나무가 없는 개활지만 해당합니다. 나무가 있으면 교외를 고르십시오.",
  },
  margin: "마진",
  marginHint:
    "단말기가 움직여도 통화가 되도록 남겨 두는 신호 여유입니다. 그만큼 최소 반경이 최대 반경보다 짧아집니다. 보통 8 dB이며, 클수록 더 보수적입니다.",
  advanced: "고급",
  model: "경로손실 모델",
  modelHint: {
    hata: "기본값. TETRA DMO를 위한 이순화·김장복의 방법입니다.",
    "extended-hata": "낮은 안테나 항이 있는 CEPT의 비교용 모델입니다.",
    p1411: "시가지 노면 높이의 두 단말기를 위한 비교용 모델입니다.",
  },
  marginalRoutes: "불안정한 링크도 경로에 사용",
  marginalRoutesHint: "끄면 양호한 링크만 연결로 봅니다.",
  partner: "반경의 상대 단말기",
  ownType: "같은 유형의 단말기",
  partnerPlace: "상대의 위치",
  partnerEnvironment: "상대의 지역 환경",
  terrain: "지형",
  terrainSource: { off: "평지", tiles: "고도 서비스의 고도", files: "내 파일의 고도" },
  terrainHint: {
    off: "산과 언덕은 반영되지 않습니다. 산지에서는 고도 자료를 고르십시오.",
    tiles: "네트워크 연결이 필요합니다.",
    files: "SRTM .hgt 또는 .hgt.zip, GeoTIFF, ASCII·XYZ 격자, Terrarium PMTiles. 오프라인용으로 이 기기에 보관됩니다.",
  },
  surfaceModelHint:
    "네트워크 연결이 필요합니다. 이 고도에는 지붕과 나무가 포함되어 있어 시가지와 숲에서는 무전기가 실제보다 높은 곳에 있는 것으로 계산됩니다.",
  addTerrainFile: "지형 파일 추가",
  removeFile: (name) => `${name} 제거`,
  terrainLimits:
    "가로막는 지형은 거리를 줄이고, 고지는 거리를 늘립니다. 숲이 있는 계곡은 교외로 계획하십시오. 그렇지 않으면 이득이 과대평가됩니다.",
  noTerrainFile: "이 계획은 지형 파일을 쓰지만 이 기기에는 없습니다. 계획 설정에서 추가하십시오.",
  noTerrainService: "고도 서비스가 꺼져 있거나 비공개 모드가 켜져 있습니다.",
};

export const radios: Messages["radios"] = {
  title: "단말기 유형",
  stem: "사용자 단말기",
  add: "유형 추가",
  kind: "종류",
  power: "출력",
  txLossDb: "송신 케이블 손실",
  rxLossDb: "수신 케이블·인체 손실",
  gainDb: "안테나 이득",
  sensitivityDbm: "수신 감도",
  heightM: "안테나 높이",
  hint: "단말기 유형은 이 계획에 속합니다. 바꾸면 그 유형의 모든 단말기에 적용됩니다.",
  standardHint: "이 계획의 기준 휴대용 단말기입니다. 지휘 반경, 팀 반경, 구역은 이 유형으로 계산합니다.",
  reset: "기본값으로 되돌리기",
  inUse: "사용 중이라 삭제할 수 없습니다.",
};

export const ranges: Messages["ranges"] = {
  title: "전파도달 반경표",
  intro: (model, margin) =>
    `실외 평지의 양방향 전파도달 반경(최소~최대)과 그 원의 면적입니다. ${model}, 마진 ${margin}.`,
  everyType: "사용하지 않는 단말기 유형도 표시",
  pair: "단말기",
  calibrated: "보정됨",
  noFigure: "값 없음",
  secondOpinions: (mhz, environment) => `모델 비교: ${mhz} MHz, ${environment}`,
  howTitle: "계산 방법",
  how: [
    "출력, 안테나 이득, 케이블 손실, 수신 감도를 더한 링크버짓이 통화가 견디는 최대 허용손실(MAPL)입니다.",
    "Okumura-Hata 모델은 주파수, 안테나 높이, 지역 환경으로 거리별 경로손실을 구합니다. 손실이 최대 허용손실과 같아지는 거리가 최대 반경이고, 마진을 남긴 거리가 최소 반경입니다.",
    "반경은 두 단말기의 쌍에 속하며 약한 방향이 이를 정합니다. 원이 겹치는 것만으로는 부족하고 상대 단말기가 원 안에 있어야 합니다.",
    "안테나가 10 m를 넘으면 이득이 더 천천히 늘고, 손실은 자유공간 손실보다 작아지지 않으며, 반경은 전파 수평선을 넘지 않습니다.",
    "출처: 이순화·김장복, “TETRA TRS에서 DMO 단말기의 전파도달범위 예측”, JIIBC 14(3), 2014.",
  ],
  limitsTitle: "한계",
};
