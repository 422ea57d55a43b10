import { connect } from '../../../renderer/host/index.ts';

Object.assign(window, { host: connect() });
