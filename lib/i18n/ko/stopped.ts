import type { stopped as en } from "../en/stopped";

export const stopped: typeof en = {
  text: "DMO Planner를 계속 실행할 수 없습니다. 저장된 계획은 이 기기에 그대로 있습니다.",
  reload: "새로 고침",
};
