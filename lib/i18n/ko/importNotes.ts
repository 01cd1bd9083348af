import { byCode, someNames } from "../byCode";
import type { ColumnRole } from "../codes/columns";
import type { ImportNote, Skipped, SkipReason } from "../codes/imports";
import { formatNumber as n } from "../formatting";
import { coordinateNotes } from "./formats";
import { coordinateFailures } from "./formatsFailures";

const column: Record<ColumnRole, string> = {
  ignore: "사용 안 함",
  name: "이름",
  lat: "위도",
  lon: "경도",
  position: "좌표 또는 WKT",
  type: "유형",
  role: "역할",
  talkgroup: "통화그룹",
  heightM: "안테나 높이(m)",
  heightFt: "안테나 높이(ft)",
  environment: "환경",
  building: "건물",
  extraLossDb: "추가 손실(dB)",
  off: "꺼짐",
  locked: "잠금",
  radio: "무전기 유형 이름",
  powerDbm: "송신 출력(dBm)",
  txLossDb: "송신 손실(dB)",
  rxLossDb: "수신 손실(dB)",
  gainDb: "안테나 이득(dB)",
  sensitivityDbm: "수신 감도(dBm)",
  radioHeightM: "무전기 유형의 높이(m)",
  fromLat: "송신 위도",
  fromLon: "송신 경도",
  fromPosition: "송신 좌표",
  toLat: "수신 위도",
  toLon: "수신 경도",
  toPosition: "수신 좌표",
  result: "결과",
  levelDbm: "수신 레벨(dBm)",
  pathLossDb: "경로 손실(dB)",
  time: "시각",
  frequencyMhz: "주파수(MHz)",
  fromType: "송신 무전기",
  toType: "수신 무전기",
  fromHeightM: "송신 높이(m)",
  toHeightM: "수신 높이(m)",
  fromBuilding: "송신 건물",
  toBuilding: "수신 건물",
  illustrative: "예시 방위",
};

const note = byCode<ImportNote>({
  ...coordinateNotes,
  "no-header": "알 수 있는 머리글이 없어 값을 보고 열을 정했습니다. 확인하십시오.",
  "guessed-columns": ({ names }) => `값을 보고 ${someNames(names)} 열에서 위치를 읽었습니다. 확인하십시오.`,
  "no-position-columns": "위치가 든 열을 찾지 못했습니다. 열 이름을 “위도”와 “경도”로 하십시오.",
  "no-result-column": "현장 점검에는 결과, 수신 레벨(dBm) 또는 경로 손실 열이 필요합니다.",
  "no-coordinates": "쓸 수 있는 좌표가 있는 행이 없습니다. 주소는 검색하지 않습니다.",
  "no-rows": "표에 머리글만 있고 행이 없습니다.",
  "no-features": "파일에 쓸 수 있는 점, 선, 다각형이 없습니다.",
  swapped: "위도가 90°를 넘어 위도와 경도를 바꾸어 읽었습니다. 지도에서 위치를 확인하십시오.",
  "maybe-swapped": "어느 값이 위도인지 알 수 없어 앞의 값을 위도로 읽었습니다. 지도에서 위치를 확인하십시오.",
  projected: "좌표가 도 단위가 아니라 투영 좌표(m)로 보입니다. WGS 84(EPSG:4326)로 내보내십시오.",
  "xy-columns": "X를 경도로, Y를 위도로 읽었습니다.",
  "whole-degrees": "모든 위치가 정수 도 단위여서 수십 km까지 어긋날 수 있습니다.",
  "checks-use-plan": "주파수나 환경이 없는 점검에는 계획의 값을 적용합니다.",
  "guessed-encoding": ({ encoding }) => `UTF-8이 아니어서 ${encoding} 인코딩으로 읽었습니다. 이름을 확인하십시오.`,
  "damaged-text": ({ encoding }) =>
    `일부 문자가 올바른 ${encoding} 문자가 아니어서 “�”로 표시됩니다. 이름을 확인하십시오.`,
  "ignored-columns": ({ names }) => `사용하지 않은 열: ${someNames(names)}.`,
  "duplicate-column": ({ used, ignored }) =>
    `“${used}” 열과 “${ignored}” 열의 뜻이 같을 수 있습니다. 앞에 적은 열을 사용했습니다.`,
  "other-sheets": ({ names }) => `읽지 않은 시트: ${someNames(names)}.`,
  "height-column": ({ value }) => `“${value}” 열을 안테나의 지상 높이(m)로 읽었습니다.`,
  "far-away": ({ names }) =>
    `다른 위치와 멀리 떨어져 있습니다. 부호가 틀렸거나 값이 바뀌었을 수 있습니다: ${someNames(names)}.`,
  "extra-command-posts": ({ names }) =>
    `지휘소는 계획에 하나만 둘 수 있습니다. 일반 단말기로 바꾼 항목: ${someNames(names)}.`,
  "unknown-type": ({ value, count }) =>
    `알 수 없는 무전기 유형 “${value}”(${n(count)}건): 계획에 같은 이름의 유형이 없으면 휴대용으로 읽습니다.`,
  "unknown-value": ({ column: role, value, count }) =>
    `${column[role]}: “${value}”(${n(count)}건) 값을 알 수 없어 비워 두었습니다.`,
  overlays: ({ count }) => `파일에 이미지 오버레이가 ${n(count)}개 있습니다. 그림은 가져오지 않습니다.`,
  models: ({ count }) => `파일에 3D 모델이 ${n(count)}개 있습니다. 모델은 가져오지 않습니다.`,
  "network-links": ({ count }) =>
    `파일에 다른 지도로 가는 네트워크 링크가 ${n(count)}개 있습니다. 링크는 따라가지 않으므로 그 지도의 데이터를 KML로 내보내십시오.`,
  "derived-shapes": ({ count }) => `내보낸 원과 링크 ${n(count)}개는 제외했습니다. 새로 계산합니다.`,
  reprojected: ({ value }) => `좌표를 ${value}에서 WGS 84로 변환했습니다.`,
  "radio-differs": ({ value }) => `무전기 유형 “${value}”의 값이 파일에서는 달라 별도 유형으로 추가했습니다.`,
  "talkgroup-differs": ({ value }) => `통화그룹 “${value}”의 설정이 파일에서는 다릅니다. 계획의 설정을 유지합니다.`,
  "not-settings": ({ value }) => `내보낸 파일의 설정을 읽을 수 없어(${value}) 제외했습니다.`,
  "settings-kept": "파일의 설정이나 보정값이 이 계획과 다릅니다. 계획의 값을 유지합니다.",
});

const reason = byCode<SkipReason>({
  ...coordinateFailures,
  "no-position": "위치가 없습니다.",
  "half-position": "위도와 경도 중 하나만 있습니다.",
  "zero-position": "위치가 “알 수 없음”을 뜻하는 0, 0입니다.",
  "no-result": "결과, 수신 레벨, 경로 손실이 모두 없습니다.",
  "too-few-vertices": "도형의 꼭짓점이 너무 적습니다.",
  "repeated-header": "머리글이 반복된 행입니다.",
  "cell-count": ({ count, expected }) =>
    `셀이 ${expected}개여야 하는데 ${count}개입니다. 구분 문자가 든 셀은 따옴표로 묶으십시오.`,
  "bad-geometry": ({ value }) => `도형을 읽을 수 없습니다: ${value}`,
  "bad-cell": ({ column: role, value }) => `${column[role]}: “${value}” 값을 읽을 수 없습니다.`,
  "out-of-bounds": ({ column: role, value, min, max }) =>
    `${column[role]}: ${value} 값은 ${n(min, 3)}~${n(max)} 범위를 벗어납니다.`,
});

export const importNotes = {
  note,
  column,
  skipped: (item: Skipped): string =>
    `${item.number}${item.unit === "row" ? "행" : "번째 객체"}${item.name && ` (${item.name.slice(0, 60)})`}: ${reason(item.reason)}`,
};
