/** The screens on which the panel is a bottom sheet, as in app/styles/phone.css. */
export const NARROW = "(max-width: 760px)";
