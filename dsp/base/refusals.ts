// Why something was refused, in words for the user.
import { Refusal } from '../protocol';

export function refusalSentence(refusal: Refusal): string {
  switch (refusal) {
    case Refusal.StateNotOurs:
      return 'This is not a saved Foldline state.';
    case Refusal.StateTooNew:
      return 'This state was saved by a newer version of Foldline.';
    case Refusal.StateCutShort:
      return 'The saved state is cut short.';
    case Refusal.StateChecksum:
      return 'The saved state is damaged: its checksum does not match.';
    case Refusal.StateMalformed:
      return 'The saved state is damaged: its parts do not fit together.';
    case Refusal.BadCommand:
      return 'The engine got a command that it does not know, or with arguments out of range.';
    case Refusal.SysexLength:
      return 'A VZ message was ignored because it is too short or too long for its kind.';
    case Refusal.SysexChecksum:
      return 'A VZ dump was ignored because a checksum does not match.';
    case Refusal.SysexValue:
      return 'A VZ message was ignored because it holds a value out of range.';
    case Refusal.SysexDisabled:
      return 'A VZ message was ignored because MIDI EXCLUSIVE is set to DIS.';
    case Refusal.MemoryProtected:
      return 'A VZ bank was ignored because the internal memory is protected.';
    case Refusal.OutboxFull:
      return 'Nothing was sent, because earlier dumps are still waiting for the host.';
    case Refusal.UniversalLength:
      return 'A tuning or other universal message was ignored because it is too short or too long for its kind.';
    case Refusal.UniversalChecksum:
      return 'A MIDI tuning dump was ignored because its checksum does not match.';
    default:
      return '';
  }
}
