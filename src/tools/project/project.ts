/** What a XAML file belongs to. All paths are absolute. */
export interface Project {
  readonly root: string;
  /** Its App.xaml. For a class library, that of a project which references it, if one is near. */
  readonly appFile: string | undefined;
  /** All of its XAML, with that of shared and referenced projects, sorted. */
  readonly xamlFiles: readonly string[];
  /** The file on disk for a URI written in `fromFile`. Undefined if there is none, as for a web address. */
  resolve(uri: string, fromFile: string): string | undefined;
}
