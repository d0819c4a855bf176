import { Window } from 'xamlet';
import { Shell } from './Shell';

Window.current.content = new Shell();
Window.current.activate();
