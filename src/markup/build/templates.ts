import { badTarget } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { nameOfType } from '../../foundation/names.js';
import { findProperty } from '../../properties/dependency-property.js';
import { Layer } from '../../properties/value-store.js';
import { Bindings } from '../../ui/binding/compiled-binding.js';
import { Setter } from '../../ui/styles/setter.js';
import { ControlTemplate, type FrameworkTemplate } from '../../ui/templates/templates.js';
import { FrameworkElement } from '../../ui/tree/framework-element.js';
import { NameScope } from '../../ui/tree/name-scope.js';
import { UIElement } from '../../ui/tree/ui-element.js';
import type { SetterPlan, TemplatePlan } from '../plan.js';
import { buildPath } from './bindings.js';
import type { Builder } from './builder.js';

export function buildTemplate(
  { type, targetType, content }: TemplatePlan,
  builder: Builder,
): FrameworkTemplate {
  const template = new (type as new () => FrameworkTemplate)();
  const isForControl = template instanceof ControlTemplate;
  if (isForControl) template.targetType = targetType ?? null;
  if (!content) return template;

  const site = builder.fork();
  const { code, scope: outerScope, bindings: outerBindings } = site.stamp;
  template.$factory = (host, attach) => {
    const scope = new NameScope(outerScope, host);
    const item = () => (host ?? (root instanceof FrameworkElement ? root : undefined))?.dataContext;
    const bindings = new Bindings(isForControl ? () => host : item, scope, false, outerBindings.$isQuiet);
    const stamper = site.fork({ scope, bindings, code, layer: Layer.Template }, host);
    let root: UIElement | null = null;
    stamper.complete(() => {
      const made = stamper.value(content);
      if (made instanceof UIElement) attach((root = made));
    });
    return root;
  };
  return template;
}

export function buildSetter(plan: SetterPlan, builder: Builder): Setter | undefined {
  const value = builder.value(plan.value);
  if (value === undefined) return undefined;
  const setter = new Setter(undefined, value);
  setter.$scope = builder.stamp.scope;
  setter.$at = plan.at;
  if (plan.target) setter.target = buildPath(plan.target);
  if (!plan.property) return setter;
  const { owner, name } = plan.property;
  setter.property = findProperty(owner, name) ?? null;
  if (setter.property) return setter;
  const problem = badTarget({
    target: `${nameOfType(owner)}.${name}`,
    cause: 'It is not a dependency property.',
  });
  if (!builder.stamp.bindings.$isQuiet) report(problem, plan.at);
  return undefined;
}
