import type { HillsText } from "../en/hills";

export const hills: HillsText = {
  legend: {
    contact: "지휘소와 통화 가능",
    marginal: "불안정: 기대하지 말 것",
    dead: "구역 안의 음영 지역",
    footprint: (name) => `${name} 링크 양호`,
    footprintMarginal: (name) => `${name} 링크 불안정`,
    helpfulSite: "중계기를 두면 도움이 되는 곳",
    bestSite: "최적 위치만큼 좋은 곳",
    callIn: "교신 지점",
    crest: "전파를 가로막는 지형",
  },
  shows: {
    contact: "실외 휴대용 무전기 기준 통화 지도입니다. 칠하지 않은 곳에서는 통화할 수 없습니다.",
    footprint: (name) => `${name}의 통달 범위입니다. 선택을 해제하면 통화 지도가 나옵니다.`,
    noCommand: "지휘소가 없어 통화 지도가 없습니다. 단말기를 선택하면 그 통달 범위가 나옵니다.",
    notInGroup: "지휘소가 이 통화그룹에 없어 통화 지도가 없습니다.",
    working: "통화 범위를 계산하고 있습니다.",
    failed: "통화 범위를 계산하지 못했습니다.",
    levelCircles: "원은 평지 기준입니다.",
  },
  contoursEvery: (interval) => `등고선 간격 ${interval}`,
  noHeights: "가로줄을 친 곳은 고도 정보가 없습니다.",
  groundHeight: (height) => `지면 고도 ${height}`,
  groundUnknown: "지면 고도 정보 없음",
  way: (distance, degrees, from) => `${from}에서 방위각 ${degrees}°로 ${distance}`,
  spots: {
    title: "교신 지점",
    name: (number) => `교신 지점 ${number}`,
    room: (distance) => `그 지점에서 ${distance} 이내면 어디서나 통화할 수 있습니다.`,
    intro: "음영 지역에서는 가장 가까운 교신 지점으로 가서 지휘소를 호출하십시오.",
    onMap: "음영 지역에서는 번호가 붙은 교신 지점으로 가서 호출하십시오.",
    none: "이 구역 근처에서 교신 지점을 찾지 못했습니다. 중계기를 설치하거나 지휘소를 옮기십시오.",
    note: "방위각은 진북 기준입니다. 거리는 직선 거리이므로 가는 길이 안전한지 현장에서 확인하십시오.",
    columns: { number: "지점", position: "좌표", way: "위치", room: "통화 반경", areas: "대상" },
  },
  card: {
    within: (place, distance, name) => `${place}에서는 ${name}에서 ${distance} 이내면 통화할 수 있습니다.`,
    atPost: "배치 위치에서는 통화할 수 있습니다.",
    beyond: "그 밖에는 음영 지역이 있습니다.",
    comeBack: "호출하려면 그곳으로 돌아오십시오.",
    callIn: (number, way, position) => `호출하려면 교신 지점 ${number}번으로 가십시오: ${way}, 좌표 ${position}.`,
    atCallIn: (number, position) => `호출하려면 교신 지점 ${number}번(${position})으로 돌아오십시오.`,
    nearer: (distance, way, position) =>
      `여유는 적지만 가장 가까운 통화 가능 위치는 ${way} ${distance}, 좌표 ${position}입니다.`,
  },
};
