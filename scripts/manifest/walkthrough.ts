import { command, type Fragment } from './fragment';

const STEPS = [
  {
    id: 'run',
    title: 'Get a first result',
    text: 'Count the requests of a small web log by response code. On a file of your own, right-click it and choose Firesteel.',
    button: ['Count by Code on the Example', 'runExample'],
  },
  {
    id: 'schema',
    title: 'Look into nested data',
    text: 'The Schema view follows the active data file, down to its last nested field.',
    button: ['Open the Example Tweets', 'openNestedExample'],
  },
  {
    id: 'query',
    title: 'Ask in Spark SQL',
    text: "The editor knows the file's columns. Ctrl+Enter, or Cmd+Enter, runs the statement at the cursor.",
    button: ['Query the Example', 'queryExample'],
  },
  {
    id: 'labs',
    title: 'Do a Spark lab',
    text: "Add a lab's run configurations, press F5, and check your own program's output against the right one.",
    button: ['Add Lab Configurations', 'addLabConfigurations'],
  },
] as const;

export const WALKTHROUGH: Fragment = {
  commands: [command('openExample', 'Open the Example'), command('getStarted', 'Get Started')],
  walkthroughs: [
    {
      id: 'start',
      title: 'Get Started with Firesteel',
      description: 'Spark SQL and the Spark labs on your data files, with nothing else to install.',
      steps: STEPS.map(({ id, title, text, button: [label, name] }) => ({
        id,
        title,
        description: `${text}\n[${label}](command:firesteel.${name})`,
        media: { markdown: `media/walkthrough/${id}.md` },
        completionEvents: [`onCommand:firesteel.${name}`],
      })),
    },
  ],
};
