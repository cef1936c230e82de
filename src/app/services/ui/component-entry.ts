import type { Role } from '../../../domain/access/roles';

/** A place inside a component that the chrome offers by name. */
export interface Destination {
  /** A catalogue key. */
  label: string;
  /** A workspace path, such as `orders/approvals`. */
  path: string;
  /** These two default to the component's. */
  icon?: string;
  role?: Role;
}

/** What a `*.entry.ts` file exports. The component's label is the catalogue key `<name>.title`. */
export interface ComponentEntry {
  /** As in the URL and as an element: `sign-in` is the Angular component `signIn`. */
  name: string;
  /** Its `<` bindings, in the order of the path. It also gets `workspace`. */
  params: string[];
  /** The least role that may open it; `customer` is anyone signed in. Absent: public. */
  role?: Role;
  /** A solid Font Awesome icon, without `fa-`. */
  icon: string;
  /** Its place in the navigation rail, lowest first. Absent: not in the rail. */
  nav?: number;
  /** Its place for staff, where that differs. */
  staffNav?: number;
  /** The component that stands for it in the rail, and before it in the breadcrumb. */
  under?: string;
  /** The least role whose rail shows it, where that is higher than `role`. */
  navRole?: Role;
  /** Left out of `omni`. */
  unlisted?: boolean;
  /** What the `create` menu offers. */
  creates?: Destination[];
  /** Further places for `omni`. */
  places?: Destination[];
  /** The default export is the name of an Angular module. */
  load(): Promise<{ default: string }>;
}
