export const DETAILS_ID = "cell-details";

/** A large grid leaves the chosen cell's details out of sight. */
export function goToDetails() {
  const details = document.getElementById(DETAILS_ID);
  details?.scrollIntoView();
  details?.focus({ preventScroll: true });
}
