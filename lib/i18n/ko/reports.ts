import type { Messages } from "../en";

export const reports: Messages["reports"] = {
  phases: "단계",
  inPhase: (title, phase) => `${title} – ${phase}`,
  broken: (count) => `${count}대가 보고 대상과 연결되지 않습니다.`,
  fault: {
    range: (crew, to) => `${crew}: 보고 대상인 ${to}에 닿지 않습니다.`,
    talkgroup: (crew, to) => `${crew}: 보고 대상(${to})과 같은 통화그룹이 없습니다.`,
    absent: (crew, to) => `${crew}: 보고 대상(${to})이 이 단계에 없습니다.`,
    off: (crew, to) => `${crew}: 보고 대상(${to})의 무전기가 꺼져 있습니다.`,
    repeater: (crew, to) => `${crew}: 보고 대상(${to})이 중계기여서 듣는 사람이 없습니다.`,
    marginal: (crew, to) => `${crew}: 보고 대상(${to})까지 불안정한 링크에 의존합니다.`,
    unproven: (crew, to) => `${crew}: 보고 대상(${to})까지의 경로가 검증되지 않았습니다. 직접 걸으며 확인하십시오.`,
  },
  cannotReach: (superior) => `${superior}에 닿지 않음`,
  orphaned: (names) => `보고 대상이 삭제되어 이제 지휘소에 보고합니다: ${names}.`,
  takenOut: (count, phase) => `${phase}에서 ${count}대를 뺐습니다. 다른 단계는 그대로입니다.`,
};
