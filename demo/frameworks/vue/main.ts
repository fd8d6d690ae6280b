import { createApp, createSSRApp } from 'vue';
import App from './App.vue';

const target = document.getElementById('app')!;
(target.firstChild ? createSSRApp : createApp)(App).mount(target);
