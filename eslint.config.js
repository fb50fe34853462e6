import js from '@eslint/js';
import globals from 'globals';

const message = 'Names come from the data. Build elements, with dom.js.';
const parsesMarkup = '/^(innerHTML|outerHTML|insertAdjacentHTML|setHTMLUnsafe|srcdoc)$/';
const leafletParsesMarkup = '/^(bindPopup|bindTooltip|setContent|addAttribution)$/';

export default [
  { ignores: ['target/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  {
    files: ['src/tools/resources/**/*.js'],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: `Identifier[name=${parsesMarkup}]`, message },
        { selector: `MemberExpression[property.name=${leafletParsesMarkup}]`, message },
      ],
    },
  },
  {
    files: ['src/test/js/**/*.js'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ['examples/*.js'], languageOptions: { globals: globals.node } },
];
