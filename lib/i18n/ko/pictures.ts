import type { pictures as en } from "../en/pictures";

export const pictures: typeof en = {
  notHere: (n) =>
    `이 계획의 그림 ${n}개가 이 기기에 없습니다. 공유 링크와 브리핑 PNG에는 그림이 들어가지 않습니다. 계획 파일을 열면 그림을 받을 수 있습니다.`,
  notCarried: (n) => `그림 ${n}개가 이곳에 없어 파일에도 들어가지 않았습니다.`,
  notInLink: (n) => `링크에는 계획의 그림 ${n}개가 들어가지 않습니다. 그림을 전하려면 계획 파일을 보내십시오.`,
  notInPng: (n) => `포함된 계획에는 그림 ${n}개가 빠집니다. 그림은 계획 파일에만 들어갑니다.`,
  notRestored: (n, cause) => `그림 ${n}개를 복원하지 못했습니다. ${cause}`,
};
