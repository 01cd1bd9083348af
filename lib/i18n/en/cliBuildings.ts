export const cliBuildings = {
  completeAlone: "--buildings-complete needs --buildings FILE.",
  noFile: "The plan has buildings from the map on, but no --buildings file is given, so they are unknown.",
  incomplete: "An open path lengthens no min range. If the file shows every building here, pass --buildings-complete.",
};
