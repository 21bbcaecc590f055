/** What forums and Q&A pages ask alike of a post, a question, an answer and a comment. */
import { has, type Rule } from '../../rules/rule.js';
import { among, count } from '../../rules/value-tests.js';

export const postDetails: Rule[] = [
  'comment',
  has('commentCount', count),
  'dateModified',
  has('digitalSourceType', among('TrainedAlgorithmicMediaDigitalSource', 'AlgorithmicMediaDigitalSource')),
  'image',
  'video',
];
