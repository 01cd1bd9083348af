import type { Note } from "../codes/notes";
import { byCode } from "../byCode";
import type { Sentences } from "../byCode";
import type { Messages } from "../en";
import { formatNumber as n } from "../formatting";
import { failure } from "./formatsFailures";

export const coordinateNotes: Sentences<Note> = {
  "utm-band-s": "UTM의 “S”를 북위 32°~40° 위도대로 읽었습니다. 남반구는 “south”로 쓰십시오.",
  "utm-south": "북향 값이 S 위도대에 맞지 않아 UTM의 “S”를 남반구로 읽었습니다.",
  "map-centre": "링크에 표시된 지점이 없어 지도 화면의 중심을 사용했습니다.",
  "zero-position": "0, 0은 대서양 위의 지점이며 흔히 “알 수 없음”을 뜻합니다.",
  "o-as-east":
    "“O”를 독일어와 네덜란드어처럼 동경으로 읽었습니다. 프랑스어, 스페인어, 이탈리아어, 포르투갈어에서는 서경입니다.",
  "o-as-west":
    "“O”를 프랑스어, 스페인어, 이탈리아어, 포르투갈어처럼 서경으로 읽었습니다. 독일어와 네덜란드어에서는 동경입니다.",
  "northing-first": "사용 중인 좌표계에 맞도록 첫 숫자를 북향 값으로 읽었습니다.",
  destination: "길찾기 링크이므로 목적지를 사용했습니다.",
  "grid-reference": ({ grid, sizeM, doubtM }) =>
    `${grid === "irish" ? "아일랜드" : "영국"} 격자 좌표로 읽었습니다${sizeM > 1 ? `(폭 ${n(sizeM)} m 구역의 남서쪽 모서리)` : ""}. WGS 84로의 변환 오차는 약 ${doubtM} m입니다.`,
  "coarse-mgrs": ({ sizeM }) => `이 격자 좌표는 폭 ${n(sizeM)} m의 구역을 가리킵니다. 그 중심을 사용했습니다.`,
};

const exported: Messages["formats"]["exported"] = {
  folder: {
    terminal: "단말기",
    link: "링크",
    circle: "통달거리 원",
    "call-in": "교신 지점",
    area: "구역",
    building: "건물",
    line: "선",
    mark: "표식",
    check: "현장 점검",
  },
  circle: { min: "최소 통달거리", max: "최대 통달거리" },
  margin: (db) => `마진 ${db}`,
  calibrated: (where, checkCount) => `현장 점검 ${n(checkCount)}건으로 보정(${where})`,
  terrain: { flat: "평지 가정", used: "지형 반영", unknown: "지형 정보 없음" },
  predicted: "실측이 아닌 예측값",
  circlesTo: (partner) => `원은 평지에서의 양방향 통달거리입니다. 상대: ${partner}.`,
  ownType: "각 단말기와 같은 유형",
  onlyHears: (listener, caller) => `${caller} → ${listener} 방향만 수신 가능`,
  linksLeftOut: (shown, count) =>
    `링크 ${n(count)}개 중 ${n(shown)}개만 표시했습니다. 지휘소와 중계기의 링크가 우선입니다.`,
};

export const formats: Messages["formats"] = { exported, failure, note: byCode<Note>(coordinateNotes) };
