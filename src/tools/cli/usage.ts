/** The command line is wrong. The message says how; the exit code is 2. */
export class UsageError extends Error {}

export const HELP = `Usage: xamlet COMMAND [options]

xamlet check PATH...    Finds mistakes in XAML files, with no browser. A path is a file or a folder.
  --format text|json|sarif|msbuild   How to print them (default: text)
  --ignore CODE,CODE    Leave out the diagnostics with these codes
  --quiet               Leave out warnings

xamlet preview PATH...  Serves a page that shows XAML files live, with an inspector.
  --port NUMBER         The port on 127.0.0.1 (default: a free one)
  --no-open             Only print the address
  --editor-url URL      What opens a line (default: vscode://file/{file}:{line}:{column})

xamlet render PATH...   Shows XAML files in a headless browser, without their code-behind.
  --size WxH,WxH        The windows; "design" is d:DesignWidth and d:DesignHeight (default: 1280x800)
  --scale FACTOR        Pixels to a unit, such as 1.5 or 150% (default: 1)
  --state A,Element.B   Visual states to go to
  --compare DIR         Fail where a picture differs from the one in DIR, and draw the difference
  --format png|json     Write pictures, or print one line of JSON for each file (default: png)
  --out DIR             Where pictures go (default: xamlet-out). With json, write pictures as well
  --props A,B           Properties to add to each node of the JSON tree
  --timeout SECONDS     The longest that one file may take (default: 30)

preview and render both take:
  --theme light|dark|high-contrast   The theme (default: RequestedTheme in App.xaml, else light)
  --language TAG        The language of .resw strings, such as de-DE (default: the project's)
  --device-family NAME  Which DeviceFamily-* views and pictures a file uses, such as mobile (default: desktop)
  --data FILE.json      The data for {Binding} and {x:Bind}
  --samples auto|on|off   Sample values where data is lacking (default: auto, in files with an x:Class)

xamlet new DIR          Makes an app.
  --template blank|navigation|list-detail   What it starts as (default: blank)

xamlet migrate PROJECT DIR   Makes an app of a UWP or WinUI project's XAML, with skeletons for its code.

xamlet certify [DIR]    Tests a built app before its release (default: dist).
  --format text|json    How to print the results (default: text)
  --skip CHECK,CHECK    Of manifest, capabilities, simulator, startup, accessibility, suspend, offline
  --startup SECONDS     The deadline for the first window (default: 5)
  --suspend SECONDS     The deadline for suspending (default: 2)
  --visit ADDRESS       Another screen to check for accessibility, such as "#/Settings"
  --header "NAME: VALUE"   A header that your host sends with every file

xamlet lsp              Serves an editor over standard input and output.

  -h, --help            Show this text
  -v, --version         Show the version

The browser is your Chrome, Edge or Chromium; XAMLET_BROWSER names another.
Exit code: 0 no errors, 1 errors, 2 wrong usage.
`;
