import type { ConstrainedGeometry } from '../../../core/gui/ConstrainedGeometry.js';
import { Constraint } from '../../../core/gui/Constraint.js';
import { GEO_PARAMS } from '../../../core/gui/GeoParam.js';
import type { GeoParam, GeoRef } from '../../../core/gui/GeoParam.js';
import { splitPath } from '../splitPath.js';
import { byKey, converted, record, tuple } from '../../base/values/compounds.js';
import { amount, ref, supplier } from './references.js';
import { boolean, finite, matching, oneOf } from '../../base/values/scalars.js';
import type { ValueType } from '../../base/values/ValueType.js';

export const geoParam = oneOf('parameter', GEO_PARAMS);

const dotted = matching('an element and a parameter, such as root.LEFT', /^.+\..+$/);

const geoRef: ValueType<GeoRef> = {
  ...dotted,
  check(value, names) {
    dotted.check(value, names);
    const [element, param] = splitPath(value as string);
    names.requireObject(element, ['gui.element']);
    geoParam.check(param, names);
  },
  decode(value, objects) {
    const [element, param] = splitPath(value as string);
    return (objects.lookUp(element) as ConstrainedGeometry).get(param as GeoParam);
  },
  encode: () => null,
};

const ends = tuple(['start', 'end'], geoRef);

function form<T extends { precise?: boolean; clamp?: boolean }>(
  type: ValueType<T>,
  build: (written: T) => Constraint,
): ValueType<Constraint> {
  return converted(type, (written) => {
    const built = build(written);
    if (written.precise) built.precise();
    if (written.clamp) built.clamp();
    return built;
  });
}

const precise = boolean;

export const constraint = byKey('constraint', {
  literal: form(record({ literal: finite }, { precise }), (c) => Constraint.literal(c.literal)),
  dynamic: form(record({ dynamic: supplier }, { precise }), (c) => Constraint.dynamic(c.dynamic)),
  match: form(record({ match: geoRef }, { precise }), (c) => Constraint.match(c.match)),
  relative: form(record({ relative: geoRef }, { offset: amount, precise }), (c) =>
    Constraint.relative(c.relative, c.offset ?? 0),
  ),
  between: form(
    record({ between: ends, position: amount }, { offset: amount, clamp: boolean, precise }),
    (c) => Constraint.between(c.between.start, c.between.end, c.position, c.offset),
  ),
  midPoint: form(record({ midPoint: ends }, { offset: amount, precise }), (c) =>
    Constraint.midPoint(c.midPoint.start, c.midPoint.end, c.offset),
  ),
  ref: ref('gui.constraint') as ValueType<Constraint>,
});
