import type { CoordinateFailure, Failure } from "../codes/failures";
import { byCode } from "../byCode";
import type { Sentences } from "../byCode";
import { formatNumber as n } from "../formatting";

export const coordinateFailures: Sentences<CoordinateFailure> = {
  "not-coordinates": "좌표가 아닙니다.",
  "link-without-position": "이 링크에는 위치가 없습니다. 링크를 연 뒤 전체 주소나 좌표를 복사하십시오.",
  "bad-coordinates": ({ value }) => `“${value}”: 하나의 위치로 읽을 수 없습니다. 37.485, 127.016처럼 입력하십시오.`,
  "lat-range": ({ value }) => `위도 ${value}: −90에서 90 사이여야 합니다.`,
  "lon-range": ({ value }) => `경도 ${value}: −180에서 180 사이여야 합니다.`,
  "looks-swapped": ({ value }) => `${value}: 위도가 90°를 넘습니다. 위도와 경도가 바뀐 것 같습니다.`,
  "bad-minutes": ({ value }) => `“${value}”: 분과 초는 60 미만이어야 합니다.`,
  "bad-hemisphere": ({ value }) => `“${value}”: 부호와 N, S, E, W 표시가 서로 맞지 않습니다.`,
  projected: ({ value }) =>
    `${value}: 도 단위가 아니라 투영 좌표(m)로 보입니다. WGS 84 또는 구역을 붙인 UTM을 사용하십시오.`,
  "bad-mgrs": ({ value }) => `“${value}”: 올바른 MGRS 좌표가 아닙니다. 문자와 앞뒤 숫자의 자릿수를 확인하십시오.`,
  "bad-grid-reference": ({ value }) =>
    `“${value}”: 올바른 격자 좌표가 아닙니다. 두 숫자의 자릿수가 같고 다섯 자리 이하여야 합니다.`,
  "off-grid": ({ value }) => `“${value}”: 표시 형식으로 고른 좌표계의 범위를 벗어납니다.`,
  "bad-utm": ({ value }) => `“${value}”: 올바른 UTM 좌표가 아닙니다. 구역과 위도대, 동향 값이 먼저인지 확인하십시오.`,
};

const UPDATE = "DMO Planner를 업데이트한 뒤 여십시오.";

export const failure = byCode<Failure>({
  ...coordinateFailures,
  "not-a-plan": "DMO Planner 계획이 아닙니다.",
  "too-new": ({ version, supported }) =>
    `더 새로운 버전의 계획입니다(형식 ${version}, 지원 형식 ${supported}까지). ${UPDATE}`,
  "backup-too-new": ({ version, supported }) =>
    `더 새로운 버전의 백업입니다(형식 ${version}, 지원 형식 ${supported}까지). ${UPDATE}`,
  "template-too-new": ({ version, supported }) =>
    `더 새로운 버전의 서식입니다(형식 ${version}, 지원 형식 ${supported}까지). ${UPDATE}`,
  "not-a-template": "서식 파일의 내용이 아닙니다.",
  "template-field": ({ path }) => `서식에 넣을 수 없는 필드입니다: ${path}`,
  "template-bad-value": ({ path, value }) => `서식의 ${path} 필드에 쓸 수 없는 값입니다: ${value}`,
  "template-duplicate-id": ({ path, value }) => `서식의 ${path}에서 값이 중복됩니다: ${value}`,
  "template-unknown-reference": ({ path, value }) => `서식의 ${path} 필드가 서식에 없는 항목을 가리킵니다: ${value}`,
  "too-many-terminals": ({ count, limit }) => `단말기가 ${n(count)}대가 됩니다. 한 계획의 한도는 ${n(limit)}대입니다.`,
  "too-many-site-plans": ({ count, limit }) => `도면이 ${n(count)}장이 됩니다. 한 계획의 한도는 ${n(limit)}장입니다.`,
  "too-many-buildings": ({ count, limit }) => `건물이 ${n(count)}개가 됩니다. 한 계획의 한도는 ${n(limit)}개입니다.`,
  "too-many-vertices": ({ count, limit }) => `꼭짓점이 ${n(count)}개가 됩니다. 한 계획의 한도는 ${n(limit)}개입니다.`,
  "vertex-limit": ({ limit }) => `파일이 꼭짓점 한도 ${n(limit)}개를 넘습니다. 도형을 단순화하십시오.`,
  "bad-value": ({ path, value }) => `계획의 ${path} 항목에 쓸 수 없는 값입니다: ${value}`,
  "duplicate-id": ({ path, value }) => `계획의 ${path} 항목에서 ID가 중복됩니다: ${value}`,
  "unknown-reference": ({ path, value }) => `${path} 항목에 필요한 대상이 계획에 없습니다: ${value}`,
  "missing-field": ({ path }) => `${path} 항목이 없습니다.`,
  "unknown-field": ({ path }) => `이 버전이 알지 못하는 ${path} 항목이 계획에 있습니다.`,
  "reporting-circle": ({ value }) => `보고 관계가 순환합니다. 순환에 포함된 단말기: ${value}.`,
  "too-many-phases": ({ count, limit }) => `단계가 ${count}개입니다. 한 계획에는 최대 ${limit}개까지 둘 수 있습니다.`,
  "several-command-posts": "계획에 지휘소가 둘 이상 있습니다.",
  "plan-not-unicode":
    "계획 파일이 올바른 UTF-8이 아니어서 이름을 믿을 수 없습니다. 다시 내보내거나 UTF-8로 저장하십시오.",
  "empty-file": "파일이 비어 있습니다.",
  "not-text": "읽을 수 있는 파일(계획, 표, 지도 파일, TAK 파일)이 아닙니다.",
  "other-format": ({ value }) => `${value} 파일은 읽을 수 없습니다. CSV, .xlsx, GeoJSON, KML 또는 GPX로 저장하십시오.`,
  "old-workbook": "이전 형식(.xls)이거나 암호가 걸린 Office 파일입니다. 암호 없는 .xlsx 또는 CSV로 저장하십시오.",
  shapefile: "셰이프파일은 여러 파일로 이루어집니다. .shp, .dbf, .prj를 함께 zip으로 묶어 여십시오.",
  "bad-shapefile": ({ value }) => `셰이프파일의 ${value} 파일이 손상되었거나 다른 파일과 맞지 않습니다.`,
  "too-many-elements": ({ limit }) => `XML 또는 JSON 요소가 한도인 ${n(limit)}개를 넘습니다. 파일을 나누십시오.`,
  "bad-zip": "손상되었거나 불완전한 zip 파일입니다.",
  "locked-zip": "암호가 있거나 지원하지 않는 방식으로 압축된 파일입니다. 먼저 압축을 푸십시오.",
  "unknown-zip": "압축 파일에 지도 파일이 없고 .xlsx 통합 문서도 아닙니다. 압축을 풀고 안의 파일을 여십시오.",
  "bad-workbook": "통합 문서가 손상되었습니다. .xlsx 또는 CSV로 다시 저장하십시오.",
  "png-without-plan":
    "이 그림에는 계획이 들어 있지 않습니다. 계획 없이 내보냈거나 다른 프로그램에서 다시 저장한 그림입니다.",
  "bad-png": "그림이 손상되었거나 불완전합니다.",
  "not-a-picture": "PNG나 JPEG 그림이 아닙니다.",
  "bad-carried-picture": "파일에 든 그림이 손상되었거나 한도를 넘습니다. 파일을 다시 받으십시오.",
  "too-many-pixels": ({ limit }) => `그림이 ${limit}메가픽셀을 넘습니다. 크기를 줄이십시오.`,
  "picture-needs-scaling": ({ limit }) => `그림을 한 변 ${n(limit)}픽셀로 줄이는 일은 앱에서만 할 수 있습니다.`,
  "unknown-json": "이 JSON은 계획, 백업, GeoJSON, Esri JSON, uMap 백업 중 어느 것도 아닙니다.",
  "unknown-xml": ({ value }) => `KML, GPX, TAK 이벤트 중 어느 것도 아닙니다. <${value}> 요소로 시작합니다.`,
  "links-table": "내보낸 링크 표입니다. 단말기 표를 가져오십시오.",
  "file-too-large": ({ limitMb }) => `파일이 한도 ${limitMb} MB보다 큽니다.`,
  "unpacks-too-large": ({ limitMb }) => `압축을 풀면 한도 ${limitMb} MB를 넘습니다.`,
  "too-deep": ({ limit }) => `파일의 중첩이 한도 ${limit}단계보다 깊습니다.`,
  "too-many-rows": ({ limit }) =>
    `파일의 행 또는 객체가 ${n(limit)}개를 넘습니다. 한 계획의 단말기 한도는 5,000대입니다.`,
  "too-many-cells": ({ limit }) => `표의 셀이 ${n(limit)}개를 넘거나 열이 스프레드시트의 한도보다 많습니다.`,
  "too-many-checks": ({ limit }) => `현장 점검은 한 번에 ${n(limit)}건까지 가져올 수 있습니다.`,
  "too-many-links": ({ limit }) =>
    `링크가 이 내보내기의 한도 ${n(limit)}개를 넘습니다. 계획을 나누거나 계획 파일로 내보내십시오.`,
  "bad-json": ({ detail }) => `JSON이 손상되었거나 불완전합니다: ${detail}`,
  "bad-xml": ({ detail }) => `XML이 손상되었거나 불완전합니다: ${detail}`,
  "open-quote": ({ row }) => `${row}행의 따옴표가 제대로 닫히지 않아 행을 구분할 수 없습니다.`,
  "unknown-crs": ({ value }) => `알 수 없는 좌표계입니다: ${value}. WGS 84(EPSG:4326)로 내보내십시오.`,
  "unknown-encoding": ({ value }) => `알 수 없는 문자 인코딩입니다: “${value}”. UTF-8로 저장하십시오.`,
  "unknown-sheet": ({ value }) => `통합 문서에 “${value}” 시트가 없습니다.`,
  "share-too-large": ({ limitMb }) =>
    `링크에 담기에는 계획이 너무 큽니다(압축 전 ${limitMb} MB, 주소 2 MB까지). 계획 파일을 보내십시오.`,
  "share-cut-off": "링크가 중간에 잘렸습니다. 전체 링크나 계획 파일을 요청하십시오.",
  "share-damaged": "링크가 전달 중에 바뀌어 읽을 수 없습니다. 링크나 계획 파일을 다시 요청하십시오.",
  "share-too-new": `더 새로운 버전의 링크입니다. ${UPDATE}`,
  "search-timeout": "장소 검색이 제때 응답하지 않았습니다. 좌표는 입력할 수 있습니다.",
  "search-unreachable": "장소 검색에 연결할 수 없습니다. 좌표는 입력할 수 있습니다.",
  "search-rubbish": "장소 검색의 응답을 읽을 수 없습니다. 좌표는 입력할 수 있습니다.",
  "search-refused": ({ status }) =>
    status === 429
      ? "장소 검색 요청이 많습니다(HTTP 429). 잠시 후 다시 시도하십시오."
      : `장소 검색이 요청을 거부했습니다(HTTP ${status}). 좌표는 입력할 수 있습니다.`,
});
