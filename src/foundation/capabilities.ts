const OF_DEVICES = /^(location|webcam|microphone|bluetooth)$/;

let declared: readonly string[] | undefined;

export function declareCapabilities(names: readonly string[] | undefined): void {
  declared = names;
}

/** Throws unless the app's manifest declares the capability, or one of the others. With no manifest, all is allowed. */
export function requireCapability(name: string, ...others: string[]): void {
  if (!declared || [name, ...others].some((wanted) => declared?.includes(wanted))) return;
  const element = OF_DEVICES.test(name) ? 'DeviceCapability' : 'Capability';
  const fix = `Add <${element} Name="${name}"/> to the Capabilities of Package.appxmanifest.`;
  throw new DOMException(`The app does not declare the capability ${name}. ${fix}`, 'NotAllowedError');
}
