import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { findXamlFiles, Workspace } from './workspace.js';

/** Writes a tree of files; those given as a string of names are empty. Paths in and out are relative to it. */
function tree(names, contents = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'xamlet-project-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const empty = names.split(/\s+/).map((name) => [name, '']);
  for (const [name, content] of [...empty, ...Object.entries(contents)]) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  const short = (path) => path && relative(root, path).replaceAll(sep, '/');
  const workspace = new Workspace();
  const projectOf = (file) => {
    const project = workspace.projectOf(join(root, file));
    return {
      root: short(project.root),
      appFile: short(project.appFile),
      xamlFiles: project.xamlFiles.map(short),
      resolve: (uri, from = file) => short(project.resolve(uri, join(root, from))),
    };
  };
  return { root, short, projectOf };
}

const project = (items, before = '') => `<Project>${before}<ItemGroup>${items}</ItemGroup></Project>`;
const properties = (inner) => `<PropertyGroup>${inner}</PropertyGroup>`;
const app = '<ApplicationDefinition Include="App.xaml"/>';

describe('findXamlFiles', () => {
  test('finds any letter case, sorted, without dependencies or build output', () => {
    const { root, short } = tree(
      'b.xaml a/Z.XAML b.xaml.cs Obj/x.xaml a/bin/x.xaml dist/x.xaml node_modules/x.xaml',
    );
    expect(findXamlFiles(root).map(short)).toEqual(['a/Z.XAML', 'b.xaml']);
    expect(findXamlFiles(join(root, 'Obj/x.xaml')).map(short)).toEqual(['Obj/x.xaml']);
    expect(() => findXamlFiles(join(root, 'missing'))).toThrow(/missing/);
  });

  test('follows links, and gives each file once by its real name', () => {
    const { root, short } = tree('app/z/P.xaml other/Q.xaml');
    const links = {
      'app/a': 'app/z',
      'app/z/loop': 'app',
      'app/up': '.',
      'app/o': 'other',
      'app/x.xaml': 'gone',
    };
    for (const [link, target] of Object.entries(links))
      symlinkSync(join(root, target), join(root, link), 'junction');
    expect(findXamlFiles(join(root, 'app')).map(short)).toEqual(['app/o/Q.xaml', 'app/z/P.xaml']);
  });
});

describe('with a project file', () => {
  test('an SDK project has its default items, less those removed', () => {
    const { projectOf } = tree('App.xaml Views/P.xaml Old/Q.xaml obj/P.xaml', {
      'A.csproj':
        '<Project Sdk="Microsoft.NET.Sdk"><ItemGroup><Page Remove="old\\**"/></ItemGroup></Project>',
    });
    expect(projectOf('Views/P.xaml')).toMatchObject({ root: '', xamlFiles: ['App.xaml', 'Views/P.xaml'] });
    expect(projectOf('Old/Q.xaml').appFile).toBe('App.xaml');
  });

  test('wildcards, Exclude and conditions choose the pages', () => {
    const { projectOf } = tree('Start.xaml V/A.xaml V/W/B.xaml V/W/Skip1.xaml On.xaml Off.xaml', {
      'A.vbproj': project(
        `<ApplicationDefinition Include="start.xaml"/><Page Include="v\\**\\*.xaml" Exclude="**\\Skip?.xaml"/>
         <Page Include="On.xaml" Condition="'$(Kind)' == 'a' and !Exists('nothing')"/>
         <Page Include="Off.xaml" Condition="('$(Kind)' != 'A' or '$(Unset)' != '')"/>`,
        properties(`<Kind Condition="'$(Kind)'==''">A</Kind><Kind Condition="'$(Kind)'==''">B</Kind>`),
      ),
    });
    expect(projectOf('V/A.xaml')).toMatchObject({
      appFile: 'Start.xaml',
      xamlFiles: ['On.xaml', 'Start.xaml', 'V/A.xaml', 'V/W/B.xaml'],
    });
  });

  const sample = project(
    `<ApplicationDefinition Include="$(Common)\\xaml\\App.xaml"/>
     <Page Include="$(Common)\\xaml\\Styles.xaml"><Link>Styles\\Styles.xaml</Link></Page>
     <Page Include="$(Common)\\cs\\Main.xaml"/><Page Include="..\\shared\\P.xaml" Link="Views\\P.xaml"/>
     <Content Include="$(Common)\\media\\**\\*.png" Link="Assets\\%(RecursiveDir)%(Filename)%(Extension)"/>`,
    properties(`<RootNamespace>Demo</RootNamespace>
      <Common>$([MSBuild]::GetDirectoryNameOfFileAbove($(MSBuildThisFileDirectory), 'LICENSE'))\\Common</Common>`),
  );
  const samples = (more = {}) =>
    tree(
      `LICENSE Common/xaml/App.xaml Common/xaml/Styles.xaml Common/cs/Main.xaml Common/media/a/Logo.scale-200.png
       Samples/X/shared/P.xaml Samples/X/shared/Unused.xaml Notes/Loose.xaml`,
      { 'Samples/X/cs/X.csproj': sample, 'Drafts/D.xaml': '<Page xmlns:x="x" x:Class="Demo.D"/>', ...more },
    );

  test.each([
    'Samples/X/shared/P.xaml',
    'Common/cs/Main.xaml',
    'Common/xaml/App.xaml',
    'Samples/X/shared/Unused.xaml',
    'Drafts/D.xaml',
  ])('%s finds a project in another folder', (file) => {
    expect(samples().projectOf(file)).toMatchObject({
      root: 'Samples/X/cs',
      appFile: 'Common/xaml/App.xaml',
    });
  });

  test('a loose file in the same source tree stays on its own', () => {
    expect(samples().projectOf('Notes/Loose.xaml')).toMatchObject({ root: 'Notes', appFile: undefined });
  });

  test('URIs follow links, not the disk', () => {
    const { resolve } = samples().projectOf('Samples/X/shared/P.xaml');
    expect(resolve('/Styles/Styles.xaml', 'Common/xaml/App.xaml')).toBe('Common/xaml/Styles.xaml');
    expect(resolve('../Assets/a/Logo.png')).toBe('Common/media/a/Logo.scale-200.png');
    expect(resolve('Assets/a/Logo.png', 'Common/cs/Main.xaml')).toBe('Common/media/a/Logo.scale-200.png');
    expect(resolve('Assets/a/Logo.png')).toBeUndefined();
  });

  test('a project that would build beats one that names a missing page', () => {
    const stale = sample.replace('<Content', '<Page Include="Gone.xaml"/><Content');
    const { projectOf } = samples({ 'Samples/X/cs/X.csproj': stale, 'Samples/X/cpp/X.vcxproj': sample });
    expect(projectOf('Samples/X/shared/P.xaml').root).toBe('Samples/X/cpp');
  });

  test('C++ deploys outside files to the root, or where it is told', () => {
    const { resolve } = tree('cpp/App.xaml m/a.png m/b.png m/c.png m/d.png m/e.png', {
      'cpp/A.vcxproj': project(`${app}<Image Include="..\\m\\a.png"/><None Include="..\\m\\e.png"/>
        <None Include="..\\m\\b.png"><DeploymentContent>true</DeploymentContent></None>
        <Image Include="..\\m\\c.png"><DeploymentContent>false</DeploymentContent></Image>
        <CopyFileToFolders Include="..\\m\\d.png"><DestinationFolders>$(OutDir)\\Art</DestinationFolders></CopyFileToFolders>`),
    }).projectOf('cpp/App.xaml');
    const found = ['a.png', 'b.png', 'c.png', 'Art/d.png', 'e.png'].map((uri) => resolve(uri));
    expect(found).toEqual(['m/a.png', 'm/b.png', undefined, 'm/d.png', undefined]);
  });

  test('a shared project keeps its folders, and Directory.Build.props gives properties', () => {
    const { projectOf } = tree('Shared/App.xaml Shared/Views/P.xaml Shared/Assets/a.png Win/Own.xaml', {
      'Directory.Build.props': project('', properties('<Top>$(MSBuildThisFileDirectory)</Top>')),
      'Shared/S.projitems': project(`<ApplicationDefinition Include="$(MSBuildThisFileDirectory)App.xaml"/>
        <Page Include="$(MSBuildThisFileDirectory)Views\\P.xaml"/><Content Include="$(Top)Shared\\Assets\\a.png"/>`),
      'Win/W.csproj': project('<Page Include="Own.xaml"/>', '<Import Project="$(Top)shared\\S.projitems"/>'),
    });
    expect(projectOf('Shared/Views/P.xaml')).toMatchObject({ root: 'Win', appFile: 'Shared/App.xaml' });
    expect(projectOf('Win/Own.xaml').resolve('Assets/a.png')).toBe('Shared/Assets/a.png');
  });

  test('a library lies under its name, and borrows the App.xaml of its app', () => {
    const { projectOf } = tree('A/App.xaml A/Colors.xaml L/Themes/Generic.xaml L/Themes/Part.xaml', {
      'A/A.csproj': project(`${app}<ProjectReference Include="..\\L\\L.csproj"/>`),
      'L/L.csproj': project(
        '<Page Include="Themes\\*.xaml"/><ProjectReference Include="..\\A\\A.csproj" Condition="false"/>',
        properties('<AssemblyName>My.Controls</AssemblyName>'),
      ),
    });
    expect(projectOf('A/App.xaml').xamlFiles).toContain('L/Themes/Part.xaml');
    expect(projectOf('A/App.xaml').resolve('ms-appx:///My.Controls/Themes/Part.xaml')).toBe(
      'L/Themes/Part.xaml',
    );
    const library = projectOf('L/Themes/Generic.xaml');
    expect(library).toMatchObject({ root: 'L', appFile: 'A/App.xaml' });
    expect(library.resolve('Part.xaml')).toBe('L/Themes/Part.xaml');
    expect(library.resolve('Colors.xaml', 'A/App.xaml')).toBe('A/Colors.xaml');
  });

  test('it may be in any encoding, and a broken one is passed over', () => {
    const { projectOf } = tree('Café.xaml P.xaml', {
      'A.csproj': '<Project><ItemGroup>',
      'B.csproj': Buffer.from(`\ufeff${project('<ApplicationDefinition Include="Café.xaml"/>')}`, 'utf16le'),
    });
    expect(projectOf('P.xaml').appFile).toBe('Café.xaml');
  });

  test('cycles, runaway properties and unknown roots are harmless', () => {
    const doubling = properties(`<A>x</A>${'<A>$(A)$(A)</A>'.repeat(60)}`);
    const items = `${app}<ProjectReference Include="A.csproj"/><Page Include="$(Sdk)\\**\\*.xaml;$(A)"/>`;
    const { projectOf } = tree('App.xaml P.xaml', {
      'A.csproj': project(items, `<Import Project="A.csproj"/>${doubling}`),
    });
    expect(projectOf('App.xaml').xamlFiles).toEqual(['App.xaml']);
  });

  test('no expression in it is fatal', () => {
    const pieces = [
      '$(',
      ')',
      '(',
      "'",
      ',',
      '[MSBuild]::GetPathOfFileAbove(',
      '[IO.Path]::Combine(',
      'A',
      '*',
      '\\',
      ';',
      '%',
      '==',
      '!',
      ' or ',
      'Exists',
    ];
    const expression = fc.array(fc.constantFrom(...pieces)).map((list) => list.join(''));
    const { root } = tree('App.xaml');
    fc.assert(
      fc.property(expression, expression, (path, condition) => {
        const items = `${app}<Page Include="x${path}" Link="${path}" Condition="${condition}"/>`;
        writeFileSync(join(root, 'A.csproj'), project(items, properties(`<A>${path}</A>`)));
        expect(new Workspace().projectOf(join(root, 'App.xaml')).appFile).toBe(join(root, 'App.xaml'));
      }),
    );
  });
});

describe('without a project file', () => {
  test('the nearest App.xaml counts, but not one beyond a package or repository', () => {
    const { projectOf } = tree('app.xaml V/P.xaml n/package.json n/P.xaml r/.git/HEAD r/P.xaml');
    expect(projectOf('V/P.xaml')).toMatchObject({ root: '', appFile: 'app.xaml' });
    expect(projectOf('n/P.xaml')).toMatchObject({ root: 'n', appFile: undefined });
    expect(projectOf('r/P.xaml')).toMatchObject({ root: 'r', appFile: undefined });
  });

  test('a TypeScript app is rooted in its package, src and public', () => {
    const found = tree(
      'package.json src/App.xaml src/P.xaml src/S.xaml public/Assets/a.png art/b.png',
    ).projectOf('src/P.xaml');
    expect(found).toMatchObject({ root: '', appFile: 'src/App.xaml' });
    const files = ['/S.xaml', 'Assets/a.png', '../art/b.png', 'ms-appx:///src/S.xaml'].map((uri) =>
      found.resolve(uri),
    );
    expect(files).toEqual(['src/S.xaml', 'public/Assets/a.png', 'art/b.png', 'src/S.xaml']);
  });

  test('loose files are a project of their own', () => {
    const found = tree('a/P.xaml a/Q.xaml b/S.xaml').projectOf('a/P.xaml');
    expect(found).toMatchObject({ root: 'a', appFile: undefined, xamlFiles: ['a/P.xaml', 'a/Q.xaml'] });
    expect(found.resolve('../b/S.xaml')).toBe('b/S.xaml');
  });

  test('a project in another temporary folder is never looked at', () => {
    const loose = tree('P.xaml');
    tree('App.xaml', { 'A.csproj': project(`${app}<Page Include="${join(loose.root, 'P.xaml')}"/>`) });
    expect(loose.projectOf('P.xaml').appFile).toBeUndefined();
  });
});

describe('resolve', () => {
  const assets = () =>
    tree(
      `secret.png A/App.xaml A/V/P.xaml A/V/Near.png A/Art/Logo.scale-200.png A/Art/Logo.scale-100.png
       A/Art/Big.scale-400.png A/Art/Big.scale-150.png A/Art/Big.scale-100_contrast-black.png A/Art/Plain.png
       A/Art/Plain.scale-100.png A/Art/scale-200/In.png A/Art/scale-125/In.png A/Art/de-DE/Flag.png
       A/Art/en-US/Flag.png A/Art/Font.ttf A/Art/C#.png A/Art/100%.png`,
      { 'A/Art/My Café.png': '' },
    ).projectOf('A/V/P.xaml');

  test.each([
    ['Near.png', 'A/V/Near.png'],
    [' ./NEAR.PNG ', 'A/V/Near.png'],
    ['..\\art\\Plain.png', 'A/Art/Plain.png'],
    ['ms-appx:///Art/My%20Caf%C3%A9.png', 'A/Art/My Café.png'],
    ['MS-APPX://Package/Art/Plain.png?v=1', 'A/Art/Plain.png'],
    ['/Art/Font.ttf#Family Name', 'A/Art/Font.ttf'],
    ['/Art/C#.png', 'A/Art/C#.png'],
    ['/Art/100%.png', 'A/Art/100%.png'],
    ['/Art/Logo.png', 'A/Art/Logo.scale-100.png'],
    ['/Art/Logo.scale-200.png', 'A/Art/Logo.scale-200.png'],
    ['/Art/Big.png', 'A/Art/Big.scale-150.png'],
    ['/Art/In.png', 'A/Art/scale-125/In.png'],
    ['/Art/Flag.png', 'A/Art/en-US/Flag.png'],
    ['/Art', undefined],
    ['', undefined],
    ['https://example.com/Art/Plain.png', undefined],
    ['ms-appdata:///Art/Plain.png', undefined],
    ['//Art/Plain.png', undefined],
  ])('"%s" is %s', (uri, file) => expect(assets().resolve(uri)).toBe(file));

  test('never leaves the project', () => {
    const { resolve } = assets();
    const steps = fc.array(
      fc.constantFrom('../', '..\\', '%2e%2e%2f', '%2e%2e%5c', '/', 'V/', 'ms-appx:///', '%00'),
    );
    fc.assert(fc.property(steps, (list) => resolve(`${list.join('')}secret.png`) === undefined));
  });
});
