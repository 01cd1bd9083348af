import type { TerrainFailure } from "../codes/terrain";
import type { Messages } from "../en";

const UNKNOWN = "그곳은 지형 정보가 없습니다.";

function failure(cause: TerrainFailure): string {
  switch (cause.code) {
    case "unknown-format":
      return `${cause.name}: 지형 파일이 아닙니다. SRTM .hgt, .hgt.zip, GeoTIFF, ASCII·XYZ 격자 또는 Terrarium PMTiles를 사용하십시오.`;
    case "damaged":
      return `${cause.name}: 파일이 손상되었거나 잘렸거나 더 이상 읽을 수 없습니다.`;
    case "picture":
      return `${cause.name}: 읽을 수 있는 고도 자료가 아니라 그림입니다.`;
    case "vector-tiles":
      return `${cause.name}: 고도 자료가 아니라 벡터 지도입니다.`;
    case "not-georeferenced":
      return `${cause.name}: 위치 정보가 없습니다.`;
    case "hgt-name":
      return `${cause.name}: N42E001.hgt처럼 위치를 나타내는 원래 파일 이름이 필요합니다.`;
    case "hgt-size":
      return `${cause.name}: SRTM 타일의 크기가 아닙니다. 파일이 잘렸을 수 있습니다.`;
    case "locked-zip":
      return `${cause.name}: 암호가 있거나 지원하지 않는 방식으로 압축된 파일입니다. 먼저 압축을 푸십시오.`;
    case "no-hgt-in-zip":
      return `${cause.name}: .hgt, .asc, .xyz 파일이 들어 있지 않습니다. 다른 종류의 지형 파일은 먼저 압축을 푸십시오.`;
    case "crs":
      return cause.crs
        ? `${cause.name}: 읽을 수 없는 좌표계입니다(${cause.crs}).`
        : `${cause.name}: 좌표계가 적혀 있지 않습니다.`;
    case "off-earth":
      return `${cause.name}: ${cause.crs}에서는 지구상의 위치가 아닙니다.`;
    case "not-a-grid":
      return `${cause.name}: 점마다 고도가 하나씩 있는 규칙적인 격자가 아닙니다.`;
    case "zero-fill":
      return `${cause.name}: 절벽 아래의 고도 0은 자료가 없는 것으로 보았습니다. ${UNKNOWN}`;
    case "grid-header":
      return `${cause.name}: 머리글에 쓸 수 있는 ${cause.field} 값이 없습니다.`;
    case "grid-value":
      return `${cause.name}, ${cause.line}번째 줄: "${cause.value}" 값을 읽을 수 없습니다. 1234.5처럼 숫자만 쓰십시오.`;
    case "grid-count":
      return `${cause.name}: 머리글에는 고도가 ${cause.expected}개라고 되어 있으나 ${cause.found}개가 들어 있습니다.`;
    case "grid-samples":
      return `${cause.name}: 고도가 ${cause.limit / 1e4}만 개를 넘습니다. GeoTIFF로 변환하십시오.`;
    case "grid-too-large":
      return `${cause.name}: 텍스트가 ${cause.limitMb} MB를 넘습니다. GeoTIFF로 변환하십시오.`;
    case "compression":
      return `${cause.name}: 읽을 수 없는 압축 방식입니다(${cause.compression}). Deflate나 gzip으로, 또는 압축 없이 저장하십시오.`;
    case "height-unit":
      return `${cause.name}: 값의 단위가 미터나 피트가 아닙니다("${cause.unit}").`;
    case "too-large":
      return `${cause.name}: 한 번에 풀어야 하는 크기가 ${cause.limitMb} MB를 넘습니다. 더 작은 파일이나 타일로 나뉜 파일을 사용하십시오.`;
    case "too-fine":
      return `${cause.name}: 매우 상세한 타일만 들어 있습니다. 확대 수준 ${cause.zoom} 이하의 타일이 필요합니다.`;
    case "tiles-unreachable":
      return `고도 서비스에 연결하지 못해 타일 ${cause.tiles}개를 받지 못했습니다. ${UNKNOWN}`;
    case "tiles-timeout":
      return `고도 서비스가 제때 응답하지 않아 타일 ${cause.tiles}개를 받지 못했습니다. ${UNKNOWN}`;
    case "tiles-refused":
      return `고도 서비스가 타일 ${cause.tiles}개의 요청을 거부했습니다(HTTP ${cause.status}). ${UNKNOWN}`;
    case "tiles-missing":
      return `고도 서비스에 타일 ${cause.tiles}개의 자료가 없습니다. ${UNKNOWN}`;
    case "tiles-unreadable":
      return `고도 서비스가 보낸 타일 ${cause.tiles}개에서 고도를 읽을 수 없습니다. ${UNKNOWN}`;
    case "tile-limit":
      return `이 계획에 필요한 고도 타일이 ${cause.limit}개를 넘어 일부 지역은 지형 정보가 없습니다.`;
    case "memory-limit":
      return `이 계획에 필요한 지형 자료가 ${cause.limitMb} MB를 넘어 일부 지역은 지형 정보가 없습니다.`;
    case "elsewhere":
      return "지형 자료에 이 계획 위치의 고도가 없어 지형 정보가 없습니다.";
    case "coarse":
      return `지형 자료의 고도 간격이 ${Math.round(cause.resolutionM)} m입니다. 그보다 작은 언덕은 반영되지 않습니다.`;
  }
}

export const terrainData: Messages["terrainData"] = { failure };
