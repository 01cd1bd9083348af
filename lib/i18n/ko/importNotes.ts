import { byCode, someNames } from "../byCode";
import type { ColumnRole } from "../codes/columns";
import type { ImportNote, Skipped, SkipReason } from "../codes/imports";
import { formatNumber as n } from "../formatting";
import { coordinateNotes } from "./formats";
import { coordinateFailures, failure as cause } from "./formatsFailures";

const column: Record<ColumnRole, string> = {
  ignore: "사용 안 함",
  name: "이름",
  lat: "위도",
  lon: "경도",
  position: "좌표 또는 WKT",
  type: "유형",
  role: "역할",
  talkgroup: "통화그룹",
  function: "임무",
  reportsTo: "보고 대상",
  phase: "단계",
  heightM: "안테나 높이(m)",
  heightFt: "안테나 높이(ft)",
  environment: "환경",
  inside: "건물 이름",
  building: "건물 유형",
  floor: "층(도로 높이가 0)",
  depthM: "외벽에서의 거리(m)",
  enclosed: "계단실 또는 창 없는 곳",
  extraLossDb: "추가 손실(dB)",
  off: "꺼짐",
  locked: "잠금",
  radio: "무전기 유형 이름",
  powerDbm: "송신 출력(dBm)",
  txLossDb: "송신 손실(dB)",
  rxLossDb: "수신 손실(dB)",
  gainDb: "안테나 이득(dBi)",
  sensitivityDbm: "수신 감도(dBm)",
  radioHeightM: "무전기 유형의 높이(m)",
  inUse: "사용 여부",
  date: "날짜",
  radiusM: "원의 반경(m)",
  latMinutes: "위도의 분",
  latSeconds: "위도의 초",
  latHemisphere: "북위·남위",
  lonMinutes: "경도의 분",
  lonSeconds: "경도의 초",
  lonHemisphere: "동경·서경",
  zone: "UTM 구역",
  crs: "EPSG 코드",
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
  fromInside: "송신 건물 이름",
  toInside: "수신 건물 이름",
  fromBuilding: "송신 건물 유형",
  toBuilding: "수신 건물 유형",
  fromFloor: "송신 층",
  toFloor: "수신 층",
  fromDepthM: "송신 외벽 거리(m)",
  toDepthM: "수신 외벽 거리(m)",
  fromEnclosed: "송신 계단실 여부",
  toEnclosed: "수신 계단실 여부",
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
  projected: "좌표가 투영 좌표(m)로 보이는데, 파일에 좌표계가 적혀 있지 않습니다.",
  "xy-columns": "X를 경도(동향 좌표)로, Y를 위도(북향 좌표)로 읽었습니다.",
  "whole-degrees": "모든 위치가 정수 도 단위여서 수십 km까지 어긋날 수 있습니다.",
  "checks-use-plan":
    "주파수가 없는 점검에는 계획의 값을 적용합니다. 환경이 없으면 양 끝에 있는 단말기의 환경을, 그것도 없으면 계획의 환경을 적용합니다.",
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
  overlays: ({ count }) => `파일에 지상 위치가 없는 화면·사진 오버레이가 ${n(count)}개 있습니다.`,
  "overlay-online": ({ names }) =>
    `오버레이 ${someNames(names)}의 그림은 웹 주소에 있어 내려받지 않습니다. 그림을 포함한 KMZ로 저장하십시오.`,
  "overlay-alone": ({ names }) =>
    `오버레이 ${someNames(names)}의 그림이 파일에 없습니다. KML과 그림을 함께 열거나 KMZ로 여십시오.`,
  "overlay-off-map": ({ names }) => `모서리가 없거나, 지구 밖이거나, 서로 엇갈려 제외한 오버레이: ${someNames(names)}.`,
  "bad-world-file": ({ names }) =>
    `손상된 월드 파일: ${someNames(names)}. 픽셀의 크기와 위치를 나타내는 숫자 여섯 개여야 합니다.`,
  "world-file-alone": ({ names }) =>
    `월드 파일 ${someNames(names)}에는 같은 이름의 PNG나 JPEG가 필요합니다. 함께 열거나 압축해서 여십시오.`,
  "world-file-off-map": ({ names }) =>
    `${someNames(names)}의 수치는 지도 위의 위치가 아니며 도면 자체의 좌표일 수 있습니다. 그림만 열어 두 점을 맞추십시오.`,
  "picture-refused": ({ value, failure }) => `${someNames([value])} 그림을 제외했습니다. ${cause(failure)}`,
  models: ({ count }) => `파일에 3D 모델이 ${n(count)}개 있습니다. 모델은 가져오지 않습니다.`,
  "network-links": ({ count }) =>
    `파일에 다른 지도로 가는 네트워크 링크가 ${n(count)}개 있습니다. 링크는 따라가지 않으므로 그 지도의 데이터를 KML로 내보내십시오.`,
  "derived-shapes": ({ count }) => `내보낸 원과 링크 ${n(count)}개는 제외했습니다. 새로 계산합니다.`,
  reprojected: ({ value }) => `좌표를 ${value}에서 WGS 84로 변환했습니다.`,
  "floor-zero":
    "도로 높이를 0, 지하 1층을 −1로 읽었습니다. 파일에서 도로 높이가 1층이라면 모두 한 층씩 높게 읽힌 것입니다.",
  "building-classes": ({ value }) => `“${value}”의 건물 유형이 행마다 달라 고단열 건물로 읽었습니다.`,
  "building-differs": ({ value }) => `“${value}”의 건물 유형이 파일에서는 다릅니다. 계획의 값을 유지합니다.`,
  "floors-added": ({ value }) => `“${value}”에 없던 층에 단말기가 있어 층수를 늘렸습니다.`,
  "floors-unread": ({ names }) => `다음 건물의 층수를 읽지 못했습니다. 직접 입력하십시오: ${someNames(names)}.`,
  "radio-differs": ({ value }) => `무전기 유형 “${value}”의 값이 파일에서는 달라 별도 유형으로 추가했습니다.`,
  "talkgroup-differs": ({ value }) => `통화그룹 “${value}”의 설정이 파일에서는 다릅니다. 계획의 설정을 유지합니다.`,
  "not-settings": ({ value }) => `내보낸 파일의 설정을 읽을 수 없어(${value}) 제외했습니다.`,
  "settings-kept": "파일의 설정이나 보정값이 이 계획과 다릅니다. 계획의 값을 유지합니다.",
  "same-spot": "모든 위치가 2 m 안에 겹쳐 있어 모든 링크가 양호해 보입니다. 위치가 잘못되었을 가능성이 큽니다.",
  "utm-north": "UTM 구역에 문자가 없어 북반구로 읽었습니다.",
  "lat-first": "파일의 위도·경도 속성으로 보아 점의 위도와 경도가 뒤바뀌어 있습니다. 바꾸지 않으면 먼 곳에 놓입니다.",
  "assumed-wgs84": "파일에 좌표계가 없어 경위도를 WGS 84로 읽었습니다.",
  "partial-answer": "한 번에 보낼 수 있는 양을 넘어, 이 파일을 만든 서버가 일부 객체를 뺐습니다.",
  "unused-heights": ({ names }) =>
    `해발 고도나 건물 높이일 수 있어 안테나 높이로 쓰지 않았습니다: ${someNames(names)}. 안테나의 지상 높이라면 이름을 “height_m” 또는 “height_ft”로 하십시오.`,
  hidden: ({ names }) => `파일에서 숨겨져 있거나 사용하지 않는 항목이어서 껐습니다: ${someNames(names)}.`,
  circles: ({ names }) => `반경이 있는 점은 단말기가 아니라 구역으로 읽었습니다: ${someNames(names)}.`,
  "label-points": ({ names }) => `도형에 딸린 점은 단말기가 아니라 이름표 위치로 보았습니다: ${someNames(names)}.`,
  "altitude-used": ({ names }) => `지상 고도를 안테나 높이로 읽었습니다: ${someNames(names)}.`,
  "altitude-unused": ({ names }) => `지상 고도가 안테나 높이로 맞지 않아 쓰지 않았습니다: ${someNames(names)}.`,
  "latest-fixes": ({ names }) => `여러 시각의 위치가 있어 가장 최근 위치만 남겼습니다: ${someNames(names)}.`,
  "last-fixes": ({ names }) =>
    `여러 시각의 위치가 있으나 순서를 알 수 없어 마지막 항목만 남겼습니다: ${someNames(names)}.`,
  "same-names": ({ names }) =>
    `이름이 같은 단말기가 여럿이며 서로 중계할 수 있습니다: ${someNames(names)}. 이전 위치라면 삭제하십시오.`,
  "unknown-superiors": ({ names }) =>
    `보고 대상의 이름에 맞는 단말기가 없거나 여럿이어서 지휘소에 보고하는 것으로 읽었습니다: ${someNames(names)}.`,
  "reporting-circles": ({ names }) =>
    `보고 관계가 순환하므로 다음 단말기는 지휘소에 보고하는 것으로 읽었습니다: ${someNames(names)}.`,
  "phase-rows-differ": ({ names }) =>
    `단계마다 다를 수 있는 것은 위치뿐입니다. 그 밖의 값은 첫 행에서 읽었습니다: ${someNames(names)}.`,
  "other-files": ({ names }) => `압축 파일에서 읽지 않은 파일: ${someNames(names)}.`,
  "no-attributes": ({ names }) => `.dbf 파일이 없어 도형에 이름이 없습니다: ${someNames(names)}.`,
  "tak-markers": ({ names }) =>
    `아군 부대가 아닌 TAK 표식이어서 꺼 두었습니다: ${someNames(names)}. 무전기가 있는 항목은 켜십시오.`,
  "tak-vehicles": ({ names }) => `TAK의 차량에는 차량용 무전기를 지정했습니다: ${someNames(names)}.`,
  wrapped: ({ count }) => `180°를 넘는 경도는 지구를 돌아 이어지는 것으로 읽었습니다(${n(count)}건).`,
  "zero-vertices": ({ count }) => `선이나 외곽선에서 “위치 없음”을 뜻하는 0, 0 지점을 뺐습니다(${n(count)}건).`,
  "other-events": ({ count }) => `채팅처럼 지도에 놓을 것이 없는 TAK 이벤트 ${n(count)}건을 뺐습니다.`,
  "guessed-names": ({ value }) => `항목을 가장 잘 구별하는 “${value}” 값을 이름으로 썼습니다.`,
  "header-hemisphere": ({ value }) => `머리글에 따라 “${value}” 열의 값을 남위 또는 서경으로 읽었습니다.`,
  "header-remark": ({ value }) =>
    `머리글 “${value}”에 따라 값의 뜻이 다를 수 있으나 적힌 그대로 읽었습니다. 지도에서 위치를 확인하십시오.`,
  "packed-angles": ({ value }) => `머리글에 따라 “${value}” 열의 숫자를 도와 분으로 나누어 읽었습니다.`,
  "degrees-kept": ({ value }) => `일부 값이 ${value} 좌표가 아니라 도 단위여서 WGS 84로 읽었습니다.`,
  "outside-system": ({ value }) => `위치가 ${value}의 사용 범위를 벗어납니다. 좌표계나 축 순서가 틀렸을 수 있습니다.`,
  "datum-doubt": ({ value, sizeM }) =>
    `${value}의 정확한 측지계 변환값이 없어 위치가 약 ${n(sizeM)} m 어긋날 수 있습니다.`,
  "role-as-type": ({ value, count }) =>
    `유형 열의 “${value}”(${n(count)}건) 값을 역할로 읽고, 무전기는 휴대용으로 두었습니다.`,
  "letter-o": ({ side }) =>
    side === "east"
      ? "“O”를 독일어와 네덜란드어처럼 동경으로 읽었습니다. 프랑스어, 스페인어, 이탈리아어, 포르투갈어의 서경이라면 W로 쓰십시오."
      : "“O”를 프랑스어, 스페인어, 이탈리아어, 포르투갈어처럼 서경으로 읽었습니다. 독일어와 네덜란드어의 동경이라면 E로 쓰십시오.",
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
  "beats-free-space":
    "이 거리의 자유 공간에서도 나올 수 없는 신호 세기입니다. 기록기는 “측정값 없음”을 0으로 적습니다.",
  "decimal-lost": ({ value }) =>
    `${value} 값은 머리글로는 도 단위인데 소수점이 빠진 것으로 보입니다. 지역 설정이 다른 스프레드시트에서 생기는 일입니다.`,
  "off-system": ({ value, system }) => `${value} 값은 ${system}의 좌표가 아닙니다.`,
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
