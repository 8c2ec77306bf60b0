import type { LanguageApi } from '../../core/language/api';
import { languageService } from '../../core/language/service';
import { serveParent } from './serve-parent';

serveParent<LanguageApi>(languageService);
