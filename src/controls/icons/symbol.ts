import { enumeration } from '../../foundation/enumeration.js';

/** The code point that each symbol has in Segoe's icon fonts. */
// prettier-ignore
export const SYMBOL_CODES = {
  Previous: 0xe100, Next: 0xe101, Play: 0xe102, Pause: 0xe103, Edit: 0xe104, Save: 0xe105, Clear: 0xe106,
  Delete: 0xe107, Remove: 0xe108, Add: 0xe109, Cancel: 0xe10a, Accept: 0xe10b, More: 0xe10c, Redo: 0xe10d,
  Undo: 0xe10e, Home: 0xe10f, Up: 0xe110, Forward: 0xe111, Back: 0xe112, Favorite: 0xe113, Camera: 0xe114,
  Setting: 0xe115, Video: 0xe116, Sync: 0xe117, Download: 0xe118, Mail: 0xe119, Find: 0xe11a, Help: 0xe11b,
  Upload: 0xe11c, Emoji: 0xe11d, TwoPage: 0xe11e, LeaveChat: 0xe11f, MailForward: 0xe120, Clock: 0xe121,
  Send: 0xe122, Crop: 0xe123, RotateCamera: 0xe124, People: 0xe125, OpenPane: 0xe126, ClosePane: 0xe127,
  World: 0xe128, Flag: 0xe129, PreviewLink: 0xe12a, Globe: 0xe12b, Trim: 0xe12c, AttachCamera: 0xe12d,
  ZoomIn: 0xe12e, Bookmarks: 0xe12f, Document: 0xe130, ProtectedDocument: 0xe131, Page: 0xe132,
  Bullets: 0xe133, Comment: 0xe134, MailFilled: 0xe135, ContactInfo: 0xe136, HangUp: 0xe137, ViewAll: 0xe138,
  MapPin: 0xe139, Phone: 0xe13a, VideoChat: 0xe13b, Switch: 0xe13c, Contact: 0xe13d, Rename: 0xe13e,
  Pin: 0xe141, MusicInfo: 0xe142, Go: 0xe143, Keyboard: 0xe144, DockLeft: 0xe145, DockRight: 0xe146,
  DockBottom: 0xe147, Remote: 0xe148, Refresh: 0xe149, Rotate: 0xe14a, Shuffle: 0xe14b, List: 0xe14c,
  Shop: 0xe14d, SelectAll: 0xe14e, Orientation: 0xe14f, Import: 0xe150, ImportAll: 0xe151,
  BrowsePhotos: 0xe155, WebCam: 0xe156, Pictures: 0xe158, SaveLocal: 0xe159, Caption: 0xe15a, Stop: 0xe15b,
  ShowResults: 0xe15c, Volume: 0xe15d, Repair: 0xe15e, Message: 0xe15f, Page2: 0xe160, CalendarDay: 0xe161,
  CalendarWeek: 0xe162, Calendar: 0xe163, Character: 0xe164, MailReplyAll: 0xe165, Read: 0xe166, Link: 0xe167,
  Account: 0xe168, ShowBcc: 0xe169, HideBcc: 0xe16a, Cut: 0xe16b, Attach: 0xe16c, Paste: 0xe16d,
  Filter: 0xe16e, Copy: 0xe16f, Emoji2: 0xe170, Important: 0xe171, MailReply: 0xe172, SlideShow: 0xe173,
  Sort: 0xe174, Manage: 0xe178, AllApps: 0xe179, DisconnectDrive: 0xe17a, MapDrive: 0xe17b, NewWindow: 0xe17c,
  OpenWith: 0xe17d, ContactPresence: 0xe181, Priority: 0xe182, GoToToday: 0xe184, Font: 0xe185,
  FontColor: 0xe186, Contact2: 0xe187, Folder: 0xe188, Audio: 0xe189, Placeholder: 0xe18a, View: 0xe18b,
  SetLockScreen: 0xe18c, SetTile: 0xe18d, ClosedCaption: 0xe190, StopSlideShow: 0xe191, Permissions: 0xe192,
  Highlight: 0xe193, DisableUpdates: 0xe194, UnFavorite: 0xe195, UnPin: 0xe196, OpenLocal: 0xe197,
  Mute: 0xe198, Italic: 0xe199, Underline: 0xe19a, Bold: 0xe19b, MoveToFolder: 0xe19c, LikeDislike: 0xe19d,
  Dislike: 0xe19e, Like: 0xe19f, AlignRight: 0xe1a0, AlignCenter: 0xe1a1, AlignLeft: 0xe1a2, Zoom: 0xe1a3,
  ZoomOut: 0xe1a4, OpenFile: 0xe1a5, OtherUser: 0xe1a6, Admin: 0xe1a7, Street: 0xe1c3, Map: 0xe1c4,
  ClearSelection: 0xe1c5, FontDecrease: 0xe1c6, FontIncrease: 0xe1c7, FontSize: 0xe1c8, CellPhone: 0xe1c9,
  ReShare: 0xe1ca, Tag: 0xe1cb, RepeatOne: 0xe1cc, RepeatAll: 0xe1cd, OutlineStar: 0xe1ce, SolidStar: 0xe1cf,
  Calculator: 0xe1d0, Directions: 0xe1d1, Target: 0xe1d2, Library: 0xe1d3, PhoneBook: 0xe1d4, Memo: 0xe1d5,
  Microphone: 0xe1d6, PostUpdate: 0xe1d7, BackToWindow: 0xe1d8, FullScreen: 0xe1d9, NewFolder: 0xe1da,
  CalendarReply: 0xe1db, UnSyncFolder: 0xe1dd, ReportHacked: 0xe1de, SyncFolder: 0xe1df, BlockContact: 0xe1e0,
  SwitchApps: 0xe1e1, AddFriend: 0xe1e2, TouchPointer: 0xe1e3, GoToStart: 0xe1e4, ZeroBars: 0xe1e5,
  OneBar: 0xe1e6, TwoBars: 0xe1e7, ThreeBars: 0xe1e8, FourBars: 0xe1e9, Scan: 0xe294, Preview: 0xe295,
  GlobalNavigationButton: 0xe700, Print: 0xe749, Share: 0xe72d, XboxOneConsole: 0xe990,
} as const;

export type SymbolName = keyof typeof SYMBOL_CODES;

/** Windows calls it Symbol, and so does the package's export. */
export const SymbolName = enumeration(
  'Symbol',
  .../* @__PURE__ */ (Object.keys(SYMBOL_CODES) as SymbolName[]),
);
