export function responding() {}
