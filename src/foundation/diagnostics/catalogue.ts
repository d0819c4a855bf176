/** Every message that Xamlet reports. An app bundles only those that its code can raise. */
import { message } from './diagnostic.js';

// Coverage

export const unsupported = message<'feature'>(
  'warning',
  'unsupported',
  ({ feature }) => `Windows has ${feature}, but Xamlet does not act on it.`,
);

export const external = message<'name'>(
  'warning',
  'external',
  ({ name }) =>
    `${name} is defined in code or a package that Xamlet cannot read, so it is left out or stood in for.`,
);

// Syntax

export const badXml = message<'cause'>('error', 'bad-xml', ({ cause }) => cause);

export const unreadableFile = message<'cause'>(
  'error',
  'unreadable-file',
  ({ cause }) => `The file cannot be read: ${cause}`,
);

export const undeclaredPrefix = message<'prefix'>(
  'error',
  'undeclared-prefix',
  ({ prefix }) => `The prefix "${prefix}" is not declared. Add xmlns:${prefix}="..." to the root element.`,
);

export const unknownNamespace = message<'namespace' | 'fix'>(
  'error',
  'unknown-namespace',
  ({ namespace, fix }) => `"${namespace}" is not a XAML namespace. ${fix}`,
);

export const badExtension = message<'text' | 'cause'>(
  'error',
  'bad-extension',
  ({ text, cause }) => `The markup extension ${text} is malformed. ${cause}`,
);

export const badPath = message<'path' | 'cause'>(
  'error',
  'bad-path',
  ({ path, cause }) => `The path "${path}" is malformed. ${cause}`,
);

// Names

export const unknownType = message<'type' | 'suggestion'>(
  'error',
  'unknown-type',
  ({ type, suggestion }) => `There is no type "${type}". ${suggestion}`,
);

export const ambiguousType = message<'type' | 'files'>(
  'error',
  'ambiguous-type',
  ({ type, files }) =>
    `"${type}" is exported by ${files}. End the using: namespace with the folder of the one you mean.`,
);

export const unknownMember = message<'type' | 'member' | 'suggestion'>(
  'error',
  'unknown-member',
  ({ type, member, suggestion }) => `${type} has no member "${member}". ${suggestion}`,
);

export const duplicateMember = message<'member'>(
  'error',
  'duplicate-member',
  ({ member }) => `${member} is set more than once. Keep one value.`,
);

export const duplicateName = message<'name'>(
  'error',
  'duplicate-name',
  ({ name }) => `The name "${name}" is already used in this name scope. Rename one of the two.`,
);

export const unknownName = message<'name' | 'suggestion'>(
  'error',
  'unknown-name',
  ({ name, suggestion }) => `No element named "${name}" is in scope. ${suggestion}`,
);

export const missingHandler = message<'handler' | 'type'>(
  'error',
  'missing-handler',
  ({ handler, type }) =>
    `${type} has no method "${handler}" to handle the event. Add it, or correct the name.`,
);

export const classMismatch = message<'name' | 'file' | 'declared'>(
  'error',
  'class-mismatch',
  ({ name, file, declared }) =>
    `x:Class is "${name}", but ${file} declares ${declared}. Make the two the same.`,
);

export const familyMismatch = message<'part' | 'file' | 'wanted'>(
  'error',
  'family-mismatch',
  ({ part, file, wanted }) =>
    `This view stands in for ${file} on its family of devices, so its ${part} must be the same: ${wanted}.`,
);

// Values and content

export const badValue = message<'value' | 'target' | 'fix'>(
  'error',
  'bad-value',
  ({ value, target, fix }) => `${value} is not a value for ${target}. ${fix}`,
);

export const badContent = message<'cause'>('error', 'bad-content', ({ cause }) => cause);

export const unsafeLink = message<'uri'>(
  'error',
  'unsafe-link',
  ({ uri }) => `The link "${uri}" is refused, because it could run script. Use an http, https or app link.`,
);

// Resources and files

export const missingKey = message<'type'>(
  'error',
  'missing-key',
  ({ type }) => `This ${type} is in a resource dictionary but has no key. Add x:Key="...".`,
);

export const duplicateKey = message<'key'>(
  'error',
  'duplicate-key',
  ({ key }) => `The dictionary already has an entry for "${key}". Remove or rename one of the two.`,
);

export const missingResource = message<'key'>(
  'error',
  'missing-resource',
  ({ key }) => `No resource has the key "${key}". Define it on this element, an ancestor or App.xaml.`,
);

export const resourceOutOfScope = message<'key' | 'file'>(
  'error',
  'missing-resource',
  ({ key, file }) =>
    `The resource "${key}" is defined in ${file}, where it cannot be found from here. Move it to an ancestor or App.xaml.`,
);

export const wrongResourceType = message<'key' | 'type' | 'target' | 'fix'>(
  'error',
  'wrong-resource-type',
  ({ key, type, target, fix }) => `The resource "${key}" is a ${type} that ${target} cannot take. ${fix}`,
);

export const missingDictionary = message<'uri'>(
  'error',
  'missing-dictionary',
  ({ uri }) =>
    `The resource dictionary "${uri}" was not found. Correct the path, or add the file to the project.`,
);

export const missingAsset = message<'uri'>(
  'warning',
  'missing-asset',
  ({ uri }) => `The file "${uri}" was not found. Correct the path, or add the file to the project.`,
);

export const cycle = message<'kind' | 'chain'>(
  'error',
  'cycle',
  ({ kind, chain }) => `There is a cycle of ${kind}: ${chain}. Remove one of the links.`,
);

// Markup against TypeScript

export const wrongBindingType = message<'path' | 'type' | 'target' | 'holds'>(
  'error',
  'wrong-binding-type',
  ({ path, type, target, holds }) =>
    `"${path}" is ${type}, but ${target} takes ${holds}. Add a Converter, or bind to something else.`,
);

export const notWritable = message<'path' | 'cause'>(
  'error',
  'not-writable',
  ({ path, cause }) => `A TwoWay binding cannot write to "${path}". ${cause} Use Mode=OneWay, or BindBack.`,
);

export const badCall = message<'name' | 'cause'>(
  'error',
  'bad-call',
  ({ name, cause }) => `"${name}" cannot be called like this. ${cause}`,
);

export const badCast = message<'type' | 'to'>(
  'error',
  'bad-cast',
  ({ type, to }) => `${type} cannot be cast to ${to}. Use a function or a Converter.`,
);

export const badHandler = message<'name' | 'event' | 'cause'>(
  'error',
  'bad-handler',
  ({ name, event, cause }) => `"${name}" cannot handle ${event}. ${cause}`,
);

export const typesUnchecked = message<'cause'>(
  'warning',
  'types-unchecked',
  ({ cause }) => `Bindings and handlers were not checked against the code. ${cause}`,
);

// Likely mistakes

export const gridIndex = message<'member' | 'index' | 'has'>(
  'warning',
  'grid-index',
  ({ member, index, has }) =>
    `${member} is ${index}, but the Grid has ${has}, so the last is used. Add one, or lower the index.`,
);

export const unnamedButton = message<'type'>(
  'warning',
  'unnamed-button',
  ({ type }) =>
    `This ${type} shows only an icon, so a screen reader has nothing to say. Add AutomationProperties.Name.`,
);

// While running

export const bindingFailed = message<'path' | 'target' | 'cause'>(
  'warning',
  'binding-failed',
  ({ path, target, cause }) => `The binding of ${target} to "${path}" failed. ${cause}`,
);

export const badTarget = message<'target' | 'cause'>(
  'error',
  'bad-target',
  ({ target, cause }) => `The target "${target}" cannot be set. ${cause}`,
);

export const unknownAddress = message<'address'>(
  'warning',
  'unknown-address',
  ({ address }) => `The address "${address}" names no page of the app, so the page stays as it is.`,
);

export const buildFailed = message<'type' | 'cause'>(
  'error',
  'build-failed',
  ({ type, cause }) => `${type} could not be made. ${cause}`,
);

export const renderFailed = message<'cause'>(
  'error',
  'render-failed',
  ({ cause }) => `Rendering failed. ${cause}`,
);

export const badStrings = message<'cause'>(
  'warning',
  'bad-strings',
  ({ cause }) => `The strings of this file are left out. ${cause}`,
);

export const badUidString = message<'name' | 'file' | 'cause'>(
  'warning',
  'bad-uid-string',
  ({ name, file, cause }) => `The string "${name}" of ${file} cannot be set on this element. ${cause}`,
);

export const badManifest = message<'cause'>('error', 'bad-manifest', ({ cause }) => cause);

export const renamedProtocol = message<'scheme' | 'instead'>(
  'warning',
  'renamed-protocol',
  ({ scheme, instead }) =>
    `A browser lets no site handle ${scheme}: links, so the app handles ${instead}: instead. Give the protocol that name.`,
);

export const smallLogos = message<'size'>(
  'warning',
  'small-logos',
  ({ size }) =>
    `A browser may not offer to install the app. Add a square logo: an SVG, or a PNG of ${size} pixels or more.`,
);

export const badData = message<'cause'>(
  'warning',
  'bad-data',
  ({ cause }) => `The design data is left out. ${cause}`,
);

export const missingState = message<'state' | 'states'>(
  'warning',
  'missing-state',
  ({ state, states }) => `There is no visual state "${state}" here. The states are: ${states}.`,
);

export const pictureChanged = message<'picture' | 'cause'>(
  'error',
  'picture-changed',
  ({ picture, cause }) => `The picture does not match "${picture}". ${cause}`,
);

export const checkFailed = message<'cause'>(
  'error',
  'check-failed',
  ({ cause }) => `Checking failed. ${cause}`,
);

// A built app

export const noManifest = message(
  'warning',
  'no-manifest',
  () =>
    'The app is a plain site, which cannot be installed or start offline. Add a Package.appxmanifest to make it do both.',
);

export const badPicture = message<'picture' | 'cause'>(
  'error',
  'bad-picture',
  ({ picture, cause }) => `The picture "${picture}" ${cause}`,
);

export const storeAdvice = message<'lack'>(
  'warning',
  'store-advice',
  ({ lack }) => `For a listing in the Microsoft Store, give the app ${lack}.`,
);

export const undeclaredCapability = message<'names'>(
  'error',
  'undeclared-capability',
  ({ names }) => `The app has code that needs the capability ${names}. Declare it in Package.appxmanifest.`,
);

export const unusedCapability = message<'name'>(
  'warning',
  'unused-capability',
  ({ name }) =>
    `No part of Xamlet in this build needs the capability ${name}. Remove it, unless your own code does.`,
);

export const simulatorInBuild = message<'part'>(
  'error',
  'simulator-in-build',
  ({ part }) => `The build has ${part} in it. Use that only where import.meta.env.DEV is true.`,
);

export const startFailed = message<'cause'>(
  'error',
  'start-failed',
  ({ cause }) => `The app did not start cleanly. ${cause}`,
);

export const slowStart = message<'seconds'>(
  'error',
  'slow-start',
  ({ seconds }) =>
    `The app showed no window within ${seconds} s. Activate the window first, and load its data afterwards.`,
);

export const slowSuspend = message<'seconds'>(
  'error',
  'slow-suspend',
  ({ seconds }) =>
    `The app did not suspend within ${seconds} s. Complete every deferral, and save data as it changes.`,
);

export const suspendFailed = message<'cause'>(
  'error',
  'suspend-failed',
  ({ cause }) => `The app did not suspend cleanly. ${cause}`,
);

export const notOffline = message<'cause'>(
  'error',
  'not-offline',
  ({ cause }) => `The app does not start offline. ${cause}`,
);

export const inaccessible = message<'rule' | 'element' | 'where' | 'fix'>(
  'error',
  'inaccessible',
  ({ rule, element, where, fix }) => `${element} breaks the rule ${rule} ${where}. ${fix}`,
);
